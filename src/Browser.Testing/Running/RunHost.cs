using System.Reflection;
using System.Runtime.InteropServices;

namespace Fluent.Browser.Testing;

/// <summary>
/// Holds each test assembly's run, which starts with its first test. It ends when the framework says so or, failing
/// that, with the process.
/// </summary>
internal static class RunHost
{
    private static readonly Lock Lock = new();
    private static readonly Dictionary<Assembly, TestRun> Runs = [];

    // Held, since a registration that is collected ends.
    private static PosixSignalRegistration[]? s_signals;

    public static TestRun RunOf(Assembly assembly, FrameworkTerms framework)
    {
        lock (Lock)
        {
            s_signals ??= WatchProcess();

            // An IDE may keep the process for another run.
            if (!Runs.TryGetValue(assembly, out var run) || run.Report is { End: not null, IsCancelled: false })
            {
                Runs[assembly] = run = Start(assembly, framework);
            }

            return run;
        }
    }

    /// <summary>The assembly's run, if one has started and not ended.</summary>
    public static TestRun? Find(Assembly assembly)
    {
        lock (Lock)
        {
            return Runs.GetValueOrDefault(assembly) is { Report.End: null } run ? run : null;
        }
    }

    public static Task CompleteAllAsync() => ForEachAsync(run => run.CompleteAsync());

    private static TestRun Start(Assembly assembly, FrameworkTerms framework)
    {
        var name = assembly.GetName().Name!;
        var folder = Path.GetDirectoryName(assembly.Location) is { Length: > 0 } beside
            ? beside
            : AppContext.BaseDirectory;
        BrowserSettings? settings = null;
        try
        {
            settings = SettingsReader.Read(folder, assembly);
            var setup = BrowserSetup.FindIn(assembly);
            return new TestRun(name, Rooted(setup?.Configure(settings) ?? settings), framework, setup);
        }
        catch (Exception error)
        {
            settings ??= SettingsReader.ReadResultsDirOnly(folder);
            return new TestRun(name, Rooted(settings with { Services = [] }), framework, settingsFailure: error);
        }

        BrowserSettings Rooted(BrowserSettings given) =>
            given with
            {
                ResultsDir = Path.GetFullPath(given.ResultsDir, folder),
                WebServer = given.WebServer?.RootedIn(folder),
            };
    }

    private static PosixSignalRegistration[] WatchProcess()
    {
        AppDomain.CurrentDomain.ProcessExit += static (_, _) => CompleteAllAsync().GetAwaiter().GetResult();

        // The signal takes its usual course once the reports are written.
        PosixSignal[] stops = [PosixSignal.SIGINT, PosixSignal.SIGTERM];
        return
        [
            .. stops.Select(signal =>
                PosixSignalRegistration.Create(signal, static _ =>
                    ForEachAsync(run => run.CancelAsync()).GetAwaiter().GetResult()
                )
            ),
        ];
    }

    private static Task ForEachAsync(Func<TestRun, Task> end)
    {
        lock (Lock)
        {
            return Task.WhenAll([.. Runs.Values.Select(run => Background.Run(() => end(run)))]);
        }
    }
}
