using System.Text.RegularExpressions;
using System.Xml.Linq;
using TestKit;

namespace UnitTests;

/// <summary>Dependencies point one way, as docs/architecture.md draws them.</summary>
public sealed class ArchitectureTests
{
    private const string Protocols = "Browser/Drivers/DevTools Browser/Drivers/Bidi Browser/Drivers/WebDriver";
    private const string AboveThePort = "Browser/Client Browser/Commands Browser/Tracing Browser/Starting";

    [Theory]
    [InlineData("Browser/Support Browser/Input Browser/Launching Browser/PageScript", $"{AboveThePort} Browser/Queries {Protocols}")]
    [InlineData("Browser/Drivers Integrations/Browser.Playwright/Driver", $"{AboveThePort} Browser/Queries")]
    [InlineData("Browser/Queries", $"{AboveThePort} {Protocols}")]
    [InlineData("Browser/Commands Browser/Tracing Browser/Network Browser/State Browser/Clock Browser.Expect Browser.Multiremote", $"Browser/Starting Browser/Launching {Protocols}")]
    [InlineData("Browser/Drivers/DevTools", "Browser/Drivers/Bidi Browser/Drivers/WebDriver")]
    [InlineData("Browser/Drivers/Bidi", "Browser/Drivers/DevTools Browser/Drivers/WebDriver")]
    public void A_layer_names_no_internal_type_of_those_that_it_must_not_know(string layer, string others)
    {
        var unknown = CodeIn(others).SelectMany(file => Regex.Matches(file.Code, @"^internal [\w ]*?(?:class|interface|record|struct|enum) ([A-Z]\w+)", RegexOptions.Multiline))
            .Select(declaration => declaration.Groups[1].Value).ToHashSet();
        unknown.Should().NotBeEmpty();

        // A name that follows a type is a member being declared, and one that follows a dot is a member being used.
        var uses = CodeIn(layer).SelectMany(file => Regex.Matches(file.Code, @"(?:new |[(<\[]|, |public |private |readonly |static |= |=> )([A-Z]\w+)(?=[(.<>?]| [a-zA-Z_])")
                .Select(use => use.Groups[1].Value)
                .Where(name => unknown.Contains(name) && !Regex.IsMatch(file.Code, $@"\w\?? {name}(?: =>| {{|[,)])"))
                .Select(name => $"{file.Name} names {name}"));
        string.Join("; ", uses.Distinct()).Should().BeEmpty();
    }

    [Theory]
    [InlineData("Browser", "")]
    [InlineData("Browser.Multiremote", "Browser")]
    [InlineData("Browser.Expect", "Browser Browser.Multiremote")]
    [InlineData("Browser.Testing", "Browser Browser.Multiremote")]
    [InlineData("Browser.Mobile", "Browser Browser.Multiremote Browser.Testing")]
    public void A_package_references_only_those_below_it_and_no_test_framework(string package, string below)
    {
        var references = XDocument.Load(Path.Combine(Source, package, $"{package}.csproj")).Descendants().ToLookup(item => item.Name.LocalName, item => (string)item.Attribute("Include")!);

        references["ProjectReference"].Select(Path.GetFileNameWithoutExtension).Should().BeSubsetOf(below.Split(' '));
        references["PackageReference"].Should().NotContain(name => Regex.IsMatch(name, "xunit|nunit|mstest|reqnroll|playwright|fluentassertions", RegexOptions.IgnoreCase));
    }

    private static string Source => Path.Combine(Repository.Root, "src");

    /// <summary>Without comments and strings.</summary>
    private static IEnumerable<(string Name, string Code)> CodeIn(string folders) => folders.Split(' ')
        .SelectMany(folder => Directory.GetFiles(Path.Combine(Source, folder), "*.cs", SearchOption.AllDirectories))
        .Select(path => Path.GetRelativePath(Source, path))
        .Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("obj"))
        .Select(path => (path, Regex.Replace(File.ReadAllText(Path.Combine(Source, path)), """//.*|"(?:\\.|[^"\\\n])*"(?!")""", "")));
}
