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
    private const string ServicesType =
        "Microsoft.VisualStudio.TestPlatform.MSTest.TestAdapter.PlatformServiceProvider, "
        + "MSTestAdapter.PlatformServices";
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
                if (
                    Array.FindIndex(attributes, attribute => attribute.GetType() == typeof(TestClassAttribute))
                    is >= 0
                        and var plain
                )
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
        var services = Type.GetType(ServicesType)?.GetProperty("Instance", Any)?.GetValue(null);
        var reflection = services?.GetType().GetProperty("ReflectionOperations", Any)?.GetValue(services);
        return reflection
                ?.GetType()
                .GetMethod("GetCustomAttributesCached", Any, [typeof(ICustomAttributeProvider)])
                ?.Invoke(reflection, [testClass]) as Attribute[]
            ?? [];
    }
}
