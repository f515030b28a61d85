using System.Text.RegularExpressions;
using System.Xml.Linq;
using TestKit;

namespace UnitTests;

/// <summary>Dependencies point one way, as docs/architecture.md draws them.</summary>
public sealed class ArchitectureTests
{
    private static readonly string[] FromTheTop =
    [
        "Inspecting",
        "Starting",
        "Tracing",
        "Client",
        "Features",
        "Sessions",
        "Drivers",
        "Engine",
        "Port",
        "Primitives",
    ];

    private static readonly Lazy<CompiledCode> Core = new(() =>
        new CompiledCode(typeof(IBrowser).Assembly, Path.Combine(Source, "Browser"))
    );

    private static readonly Lazy<CompiledCode> Specimens = new(() =>
        new CompiledCode(
            typeof(ArchitectureTests).Assembly,
            Path.Combine(Repository.Root, "tests", "Browser.UnitTests", "Layers")
        )
    );

    [Fact]
    public void The_core_has_just_these_folders() =>
        Core.Value.Folders.Select(TopOf).Distinct().Should().BeEquivalentTo(FromTheTop);

    [Fact]
    public void Each_folder_depends_only_on_those_below_it() =>
        Describe(Core.Value.Uses.Where(use => RankOf(use.To) < RankOf(use.From))).Should().BeEmpty();

    [Theory]
    [InlineData("Engine/Model Engine/Page", "Engine/Waiting")]
    [InlineData("Engine/Model", "Engine/Page")]
    [InlineData("Drivers", "Engine/Waiting")]
    [InlineData("Drivers/DevTools", "Drivers/Bidi Drivers/WebDriver Drivers/Appium")]
    [InlineData("Drivers/Bidi", "Drivers/DevTools Drivers/WebDriver Drivers/Appium")]
    [InlineData("Drivers/WebDriver", "Drivers/Appium")]
    [InlineData("Drivers/Relay Drivers/Launching", "Drivers/DevTools Drivers/Bidi Drivers/WebDriver Drivers/Appium")]
    [InlineData(
        "Client/Commands Features Sessions Tracing",
        "Drivers/DevTools Drivers/Bidi Drivers/WebDriver Drivers/Appium Drivers/Launching"
    )]
    public void Within_a_layer_some_folders_know_nothing_of_others(string folders, string others) =>
        Describe(Core.Value.Uses.Where(use => IsIn(use.From, folders) && IsIn(use.To, others))).Should().BeEmpty();

    [Theory]
    [InlineData(nameof(Layers.Lower.InASignature))]
    [InlineData(nameof(Layers.Lower.InAnAsyncMethod))]
    [InlineData(nameof(Layers.Lower.InALambda))]
    [InlineData(nameof(Layers.Lower.InATypeTest))]
    [InlineData(nameof(Layers.Lower.InATypeArgument))]
    public void A_back_reference_is_found_wherever_it_hides(string culprit) =>
        Specimens.Value.Uses.Should().Contain(use => use.From.Name == culprit && use.To.Folder == "Upper");

    [Theory]
    [InlineData("Browser", "")]
    [InlineData("Browser.Multiremote", "Browser")]
    [InlineData("Browser.Expect", "Browser Browser.Multiremote")]
    [InlineData("Browser.Testing", "Browser Browser.Multiremote")]
    [InlineData("Browser.Mobile", "Browser Browser.Multiremote Browser.Testing")]
    [InlineData("Browser.Tool", "Browser Browser.Multiremote Browser.Testing")]
    public void A_package_references_only_those_below_it_and_no_test_framework(string package, string below)
    {
        var references = XDocument
            .Load(Path.Combine(Source, package, $"{package}.csproj"))
            .Descendants()
            .ToLookup(item => item.Name.LocalName, item => (string)item.Attribute("Include")!);

        references["ProjectReference"].Select(Path.GetFileNameWithoutExtension).Should().BeSubsetOf(below.Split(' '));
        references["PackageReference"]
            .Should()
            .NotContain(name =>
                Regex.IsMatch(name, "xunit|nunit|mstest|reqnroll|playwright|fluentassertions", RegexOptions.IgnoreCase)
            );
    }

    private static string Source => Path.Combine(Repository.Root, "src");

    private static string TopOf(string folder) => folder.Split('/')[0];

    private static int RankOf(PlacedType type) => Array.IndexOf(FromTheTop, TopOf(type.Folder));

    private static bool IsIn(PlacedType type, string folders) =>
        folders.Split(' ').Any(folder => $"{type.Folder}/".StartsWith($"{folder}/", StringComparison.Ordinal));

    private static string Describe(IEnumerable<(PlacedType From, PlacedType To)> uses) =>
        string.Join('\n', uses.Select(use => $"{use.From.Folder}/{use.From.Name} uses {use.To.Folder}/{use.To.Name}"));
}
