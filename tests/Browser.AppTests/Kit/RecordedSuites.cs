using System.Diagnostics;

namespace AppTests.Kit;

/// <summary>A test project for each framework, with strict settings, for the files that the recorder writes.</summary>
internal sealed class RecordedSuites
{
    private const string Settings = """
        {
          "strict": true, "waitTimeout": "30s", "testTimeout": "3m", "reporters": ["junit"],
          "capabilities": {
            "acceptInsecureCerts": true,
            "goog:chromeOptions": { "args": ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"] }
          }
        }
        """;

    private static readonly (string Framework, string Adapter, string Packages)[] Suites =
    [
        ("nunit", "NUnit", "NUnit NUnit3TestAdapter"),
        ("mstest", "MSTest", "MSTest.TestAdapter"),
        ("xunit", "Xunit", "xunit.v3"),
        ("xunit2", "Xunit2", "Microsoft.NET.Test.Sdk xunit xunit.runner.visualstudio"),
        ("tunit", "TUnit", "TUnit"),
    ];

    // In the checkout, so that they get its packages' versions, its analyzers, and warnings as errors.
    private readonly string _root = Path.Combine(Repository.Root, "artifacts", "recorded");

    public RecordedSuites()
    {
        Directory.CreateDirectory(_root);
        Directory.Delete(_root, recursive: true);
        foreach (var (framework, adapter, packages) in Suites)
        {
            var folder = Directory.CreateDirectory(FolderOf(framework)).FullName;
            File.WriteAllText(Path.Combine(folder, "browsersettings.json"), Settings);
            File.WriteAllText(Path.Combine(folder, $"Recorded{adapter}.csproj"), ProjectFor(adapter, packages));
        }

        // xUnit 2 needs VSTest, which the checkout's global.json turns off.
        File.WriteAllText(Path.Combine(_root, "global.json"), "{}");
        var projects = Suites.Select(suite => $"<Project Path='{suite.Framework}/Recorded{suite.Adapter}.csproj' />");
        File.WriteAllText(Path.Combine(_root, "Recorded.slnx"), $"<Solution>{string.Concat(projects)}</Solution>");
    }

    public static IEnumerable<string> Frameworks => Suites.Select(suite => suite.Framework);

    public string FolderOf(string framework) => Path.Combine(_root, framework);

    /// <summary>
    /// Builds them against the adapters as they are built, runs them, and gives each one's junit.xml.
    /// </summary>
    public async Task<List<string>> RunAsync(params (string Name, string Value)[] variables)
    {
        await DotnetAsync([
            "build",
            "-c",
            "Release",
            "-p:BuildProjectReferences=false",
            "-p:RestoreRecursive=false",
            "-p:ShouldUnsetParentConfigurationAndPlatform=false",
        ]);
        var reports = new List<string>();
        foreach (var (framework, adapter, _) in Suites)
        {
            var built = Path.Combine(FolderOf(framework), "bin", "Release", "net10.0");
            var program = Path.Combine(built, $"Recorded{adapter}.dll");
            await DotnetAsync(framework == "xunit2" ? ["test", program] : [program], variables);
            reports.Add(await File.ReadAllTextAsync(Path.Combine(built, "browser-results", "junit.xml")));
        }

        return reports;
    }

    private static string ProjectFor(string adapter, string packages) =>
        $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <EnableNUnitRunner>true</EnableNUnitRunner>
                <EnableMSTestRunner>true</EnableMSTestRunner>
                <NoWarn>$(NoWarn);CS1591;IDE0005;MSTEST0001</NoWarn>
              </PropertyGroup>
              <ItemGroup>
                {string.Concat(packages.Split(' ').Select(package => $"<PackageReference Include='{package}' />"))}
                <ProjectReference Include="../../../src/Integrations/Browser.{adapter}/Browser.{adapter}.csproj" />
                <ProjectReference
                  Include="../../../src/Browser.Analyzers/Browser.Analyzers.csproj"
                  OutputItemType="Analyzer"
                  ReferenceOutputAssembly="false"
                />
                <None Update="browsersettings.json" CopyToOutputDirectory="PreserveNewest" />
              </ItemGroup>
            </Project>
            """;

    private async Task DotnetAsync(string[] arguments, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = _root,
            RedirectStandardOutput = true,
            Environment =
            {
                ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
                ["MSBUILDDISABLENODEREUSE"] = "1",
                ["TESTINGPLATFORM_TELEMETRY_OPTOUT"] = "1",
            },
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        process.ExitCode.Should().Be(0, "dotnet {0} wrote {1}", string.Join(' ', arguments), output);
    }
}
