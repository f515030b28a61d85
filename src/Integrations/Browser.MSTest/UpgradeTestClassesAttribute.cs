using System.Reflection;

namespace Fluent.Browser.MSTest;

/// <summary>
/// Turns each <see cref="BrowserTest"/>'s plain <c>[TestClass]</c> into a <see cref="BrowserTestClassAttribute"/>, as
/// MSTest first reads the attributes of one.
/// </summary>
/// <remarks>
/// Only a class's own attribute can wrap its tests, and an inherited retry attribute makes MSTest count every failure
/// twice. So this reaches into MSTest's cache of attributes. Should a later version move that, nothing is changed, and
/// each test asks for the attribute by name.
/// </remarks>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class UpgradeTestClassesAttribute : Attribute
{
    private const string Adapter = "Microsoft.VisualStudio.TestPlatform.MSTest.TestAdapter";
    private const BindingFlags Any =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    private static readonly Lock Lock = new();
    private static readonly HashSet<Assembly> Seen = [];

    public UpgradeTestClassesAttribute()
    {
        // Reading a class's attributes comes back here, and finds its assembly seen.
        lock (Lock)
        {
            foreach (
                var testClass in AppDomain
                    .CurrentDomain.GetAssemblies()
                    .Where(Seen.Add)
                    .Where(UsesMSTest)
                    .ToList()
                    .SelectMany(PluginTypes.In<BrowserTest>)
            )
            {
                var attributes = CachedAttributesOf(testClass);
                var plain = Array.FindIndex(attributes, attribute => attribute.GetType() == typeof(TestClassAttribute));
                if (plain >= 0)
                {
                    attributes[plain] = new BrowserTestClassAttribute();
                }
            }
        }
    }

    private static bool UsesMSTest(Assembly assembly) =>
        !assembly.IsDynamic
        && Array.Exists(assembly.GetReferencedAssemblies(), used =>
            used.Name == typeof(TestClassAttribute).Assembly.GetName().Name
        );

    private static Attribute[] CachedAttributesOf(Type testClass)
    {
        // The cache is with the reflection service in later versions, and with a helper in earlier ones.
        var services = InstanceOf("PlatformServiceProvider");
        var reflection = services?.GetType().GetProperty("ReflectionOperations", Any)?.GetValue(services);
        return AskCache(reflection, testClass) ?? AskCache(InstanceOf("Helpers.ReflectHelper"), testClass) ?? [];
    }

    private static object? InstanceOf(string name) =>
        Type.GetType($"{Adapter}.{name}, MSTestAdapter.PlatformServices")?.GetProperty("Instance", Any)?.GetValue(null);

    private static Attribute[]? AskCache(object? owner, Type testClass) =>
        owner
            ?.GetType()
            .GetMethod("GetCustomAttributesCached", Any, [typeof(ICustomAttributeProvider)])
            ?.Invoke(owner, [testClass]) as Attribute[];
}
