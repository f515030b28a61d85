using System.Reflection;

namespace Fluent.Browser.Client;

/// <summary>
/// Tells a matcher's name from a misspelling. Matchers are in no registry: ours are in another package, and a user's is
/// named only when it runs.
/// </summary>
internal static class MatcherNames
{
    private const string Package = "Fluent.Browser.Expect";
    private const int MostSlips = 2;

    public static bool MayInclude(string name)
    {
        if (!name.StartsWith("To", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        var declared = Declared();
        var looksLikeOne = name is [_, _, var third, ..] && char.IsUpper(third);
        var isNearAnother = declared.Any(other => Spelling.Distance(name, other) <= MostSlips);
        return declared.Contains(name) || (looksLikeOne && !isNearAnother);
    }

    /// <summary>The methods named like matchers, in the matchers' package and in the assemblies that use it.</summary>
    public static HashSet<string> Declared()
    {
        const BindingFlags Any =
            BindingFlags.Public
            | BindingFlags.NonPublic
            | BindingFlags.Static
            | BindingFlags.Instance
            | BindingFlags.DeclaredOnly;
        var loaded = AppDomain.CurrentDomain.GetAssemblies().Where(assembly => !assembly.IsDynamic).ToList();
        var users = loaded.FindAll(assembly => assembly.GetReferencedAssemblies().Any(other => other.Name == Package));
        return users
            .Concat(users.Count > 0 ? [Assembly.Load(Package)] : [])
            .SelectMany(TypesOf)
            .SelectMany(type => type.GetMethods(Any))
            .Where(method =>
                method.Name is ['T', 'o', >= 'A' and <= 'Z', ..] && method.ReturnType.IsAssignableTo(typeof(Task))
            )
            .Select(method => CommandName.Of(method.Name))
            .ToHashSet(CommandName.Comparer);
    }

    private static IEnumerable<Type> TypesOf(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException partly)
        {
            return partly.Types.OfType<Type>();
        }
    }
}
