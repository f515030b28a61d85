namespace Fluent.Browser.Tool;

/// <summary>What a test class needs in one framework.</summary>
/// <param name="Package">Our adapter for it, whose namespace has the same name.</param>
/// <param name="Namespace">That of its attributes.</param>
internal sealed record TestFramework(string Package, string Namespace, string TestAttribute)
{
    public static IReadOnlyDictionary<string, TestFramework> ByName { get; } =
        new OrderedDictionary<string, TestFramework>
        {
            ["nunit"] = new("Fluent.Browser.NUnit", "NUnit.Framework", "Test"),
            ["mstest"] = new("Fluent.Browser.MSTest", "Microsoft.VisualStudio.TestTools.UnitTesting", "TestMethod")
            {
                ClassAttribute = "TestClass",
            },
            ["xunit"] = new("Fluent.Browser.Xunit", "Xunit", "Fact"),
            ["xunit2"] = new("Fluent.Browser.Xunit2", "Xunit", "Fact"),
            ["tunit"] = new("Fluent.Browser.TUnit", "TUnit.Core", "Test"),
        };

    public string? ClassAttribute { get; private init; }
}
