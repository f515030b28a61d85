using System.Reflection;

namespace Fluent.Browser.Testing;

/// <summary>Finds users' classes.</summary>
internal static class PluginTypes
{
    public static IEnumerable<Type> In<T>(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes().Where(Is<T>);
        }
        catch (ReflectionTypeLoadException partly)
        {
            return partly.Types.OfType<Type>().Where(Is<T>);
        }
    }

    /// <summary>
    /// By its full or short name in the test assembly, by a name with an assembly, or in an assembly that is named like
    /// its namespace.
    /// </summary>
    public static Type? Find<T>(string name, Assembly assembly)
    {
        var own = In<T>(assembly)
            .Where(type => IsNamed(type.FullName!.Replace('+', '.')) || IsNamed(type.FullName) || IsNamed(type.Name))
            .ToList();
        if (own.Count > 1)
        {
            throw new FormatException($"\"{name}\" could be {string.Join(" or ", own)}. Give the full name.");
        }

        var parts = name.Split('.');
        var elsewhere = name.Contains(',', StringComparison.Ordinal)
            ? [name]
            : Enumerable
                .Range(1, parts.Length - 1)
                .Reverse()
                .Select(count => $"{name}, {string.Join('.', parts[..count])}");
        return own.Concat(elsewhere.Select(Load).OfType<Type>().Where(Is<T>)).FirstOrDefault();

        bool IsNamed(string candidate) => candidate.Equals(name, StringComparison.OrdinalIgnoreCase);
    }

    private static bool Is<T>(Type type) =>
        type is { IsAbstract: false, ContainsGenericParameters: false } && type.IsAssignableTo(typeof(T));

    private static Type? Load(string qualifiedName)
    {
        try
        {
            return Type.GetType(qualifiedName, throwOnError: false, ignoreCase: true);
        }
        catch (Exception error) when (error is FileLoadException or BadImageFormatException)
        {
            return null;
        }
    }
}
