using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>
/// Runs the program in Selenium's package that finds or downloads a browser and its driver. Its command line is the
/// same in every version of that package, which the C# API around it is not.
/// </summary>
internal static class SeleniumManager
{
    private const string Variable = "SE_MANAGER_PATH";

    private static string FileName => OperatingSystem.IsWindows() ? "selenium-manager.exe" : "selenium-manager";

    /// <summary>The folders that may hold it, the application's own first.</summary>
    private static IEnumerable<string> Roots
    {
        get
        {
            // These cover a single-file program, which unpacks its native files elsewhere.
            var native = AppContext.GetData("NATIVE_DLL_SEARCH_DIRECTORIES") as string ?? "";
            var library = Path.GetDirectoryName(typeof(SeleniumManager).Assembly.Location) ?? "";
            string[] roots = [AppContext.BaseDirectory, library, .. native.Split(Path.PathSeparator)];
            return roots.Where(Path.IsPathRooted);
        }
    }

    /// <param name="browserPath">The browser to find a driver for, or null to find the browser too.</param>
    /// <exception cref="SessionStartException">It is missing, or it failed.</exception>
    public static Task<Findings> AskAsync(string browserName, string? browserPath, CancellationToken cancellationToken)
    {
        var executable = Locate(Environment.GetEnvironmentVariable(Variable), Roots);
        return RunAsync(executable, browserName, browserPath, cancellationToken);
    }

    /// <param name="named">The value of <c>SE_MANAGER_PATH</c>.</param>
    /// <exception cref="SessionStartException">It is not there.</exception>
    public static string Locate(string? named, IEnumerable<string> roots)
    {
        if (!string.IsNullOrEmpty(named))
        {
            return File.Exists(named)
                ? Path.GetFullPath(named)
                : throw new SessionStartException(
                    $"There is no program at \"{named}\", which was named by {Variable}."
                );
        }

        return roots.SelectMany(PlacesUnder).FirstOrDefault(File.Exists)
            ?? throw new SessionStartException(
                $"{FileName} is neither beside the application nor in its runtimes folder. Name it with {Variable}."
            );
    }

    /// <inheritdoc cref="AskAsync"/>
    public static async Task<Findings> RunAsync(
        string executable,
        string browserName,
        string? browserPath,
        CancellationToken cancellationToken
    )
    {
        string[] arguments = ["--browser", browserName, "--language-binding", "csharp", "--output", "json"];
        var start = new ProcessStartInfo(executable, arguments)
        {
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        if (browserPath is not null)
        {
            start.ArgumentList.Add($"--browser-path={browserPath}");
        }

        var child = ChildProcess.Start(start);
        await using (child.ConfigureAwait(false))
        {
            using var output = child.Process.StandardOutput;
            var report = await output.ReadToEndAsync(cancellationToken).ConfigureAwait(false);
            if (Read(report) is { } findings)
            {
                return findings;
            }

            var end = await child.DescribeEndAsync().ConfigureAwait(false);
            throw new SessionStartException($"{executable} gave no report. {end}");
        }
    }

    /// <summary>
    /// A build for one runtime has it at the top. Others have it under the system's name, to which newer packages add
    /// the processor's.
    /// </summary>
    private static string[] PlacesUnder(string root)
    {
        var system =
            OperatingSystem.IsWindows() ? "win"
            : OperatingSystem.IsMacOS() ? "osx"
            : "linux";
        var processor = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        return
        [
            Path.Combine(root, FileName),
            Path.Combine(root, "runtimes", $"{system}-{processor}", "native", FileName),
            Path.Combine(root, "runtimes", system, "native", FileName),
        ];
    }

    /// <returns>Null if the text is no report.</returns>
    private static Findings? Read(string text)
    {
        JsonElement report;
        try
        {
            report = Json.Parse(text);
        }
        catch (JsonException)
        {
            return null;
        }

        if (report.Find("result") is not { } result)
        {
            return null;
        }

        var entries = report.Find("logs") is { ValueKind: JsonValueKind.Array } logs ? logs.EnumerateArray() : [];
        var complaints = entries
            .Where(entry => entry.TextOrNull("level") is "WARN" or "ERROR")
            .Select(entry => entry.TextOrNull("message"));
        return new Findings(PathOf("driver_path"), PathOf("browser_path"), string.Join("; ", complaints));

        string? PathOf(string name) => result.TextOrNull(name) is { Length: > 0 } path ? path : null;
    }

    /// <summary>What it reported. Offline, it may succeed and yet have found nothing.</summary>
    /// <param name="Complaints">Its warnings and errors.</param>
    public sealed record Findings(string? Driver, string? Browser, string Complaints)
    {
        public string RequireDriver() => Driver ?? throw NotFound("driver");

        public string RequireBrowser() => Browser ?? throw NotFound("browser");

        private SessionStartException NotFound(string what) => new($"It found no {what}. {Complaints}".TrimEnd());
    }
}
