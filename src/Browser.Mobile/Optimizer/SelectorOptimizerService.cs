using System.Text;
using Fluent.Browser.Testing;

namespace Fluent.Browser.Mobile;

/// <summary>
/// Has a <see cref="SelectorOptimizer"/> watch every session of a run, and writes its report to <c>selectors.txt</c> in
/// the results folder.
/// </summary>
/// <remarks>List it under <c>services</c> as <c>Fluent.Browser.Mobile.SelectorOptimizerService</c>.</remarks>
public sealed class SelectorOptimizerService : BrowserService
{
    private const string FileName = "selectors.txt";

    /// <summary>What has been recorded, for a reporter or a check of your own.</summary>
    public SelectorOptimizer Optimizer { get; } = new();

    /// <inheritdoc/>
    public override Task BeforeSessionAsync(TestSession session, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(session);
        session.Options = session.Options with { Factory = session.Options.Factory.WithSetup(WatchAsync) };
        return Task.CompletedTask;

        // The session is the test's own, so the watch ends with it.
        Task WatchAsync(IBrowser app) => Task.FromResult(Optimizer.Watch(app, session.Test.Info.FullName));
    }

    /// <inheritdoc/>
    public override Task CompleteAsync(RunReport run, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(run);
        return AtomicFile.WriteAsync(
            Path.Combine(run.Settings.ResultsDir, FileName),
            Encoding.UTF8.GetBytes(Optimizer.GetReport().ToString()),
            ownerOnly: false,
            cancellationToken
        );
    }
}
