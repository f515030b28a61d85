using System.Diagnostics.CodeAnalysis;
using System.Threading.Channels;

namespace Fluent.Browser.Testing;

/// <summary>
/// Gives each reporter a queue of its own, so that one which is slow, hangs or throws costs the others nothing.
/// </summary>
[SuppressMessage(
    "Design",
    "CA1001:Types that own disposable fields should be disposable",
    Justification = "A reporter that was left behind may still use the token."
)]
internal sealed class ReporterHost
{
    private readonly RunReport _run;
    private readonly Action<ErrorRaised> _record;
    private readonly CancellationTokenSource _overdue = new();
    private readonly List<(BrowserReporter Reporter, ChannelWriter<ReportEvent> Queue, Task Delivery)> _feeds = [];

    public ReporterHost(RunReport run, Action<ErrorRaised> record)
    {
        _run = run;
        _record = record;
        foreach (var reporter in run.Settings.Reporters)
        {
            var queue = Channel.CreateUnbounded<ReportEvent>(new UnboundedChannelOptions { SingleReader = true });
            _feeds.Add((reporter, queue.Writer, Background.Run(() => DeliverAsync(reporter, queue.Reader))));
        }
    }

    public void Publish(ReportEvent reportEvent) => _feeds.ForEach(feed => feed.Queue.TryWrite(reportEvent));

    public async Task CompleteAsync()
    {
        var patience = new Deadline(_run.Settings.HookTimeout).Limit;
        _overdue.CancelAfter(patience);
        await Task.WhenAll(
                _feeds.Select(async feed =>
                {
                    feed.Queue.Complete();

                    // The built-in ones are waited for in full: a short time-out for hooks must not cost a report.
                    var isOurs = feed.Reporter.GetType().Assembly == typeof(ReporterHost).Assembly;
                    await feed.Delivery.WaitAsync(isOurs ? CancellationToken.None : _overdue.Token).IgnoringFailure();
                    if (!feed.Delivery.IsCompleted)
                    {
                        Complain(
                            feed.Reporter,
                            new TimeoutException(
                                $"It did not finish within {Deadline.Describe(patience)} of the run's end."
                            )
                        );
                    }
                })
            )
            .ConfigureAwait(false);
    }

    private async Task DeliverAsync(BrowserReporter reporter, ChannelReader<ReportEvent> events)
    {
        var hasFailed = false;
        await foreach (var reportEvent in events.ReadAllAsync().ConfigureAwait(false))
        {
            // Only its first failure is told, since that is an event too, on which it may fail again.
            if (
                await Failures
                    .CatchAsync(() => reporter.OnEventAsync(reportEvent, _overdue.Token))
                    .ConfigureAwait(false)
                    is { } error
                && !hasFailed
            )
            {
                hasFailed = true;
                Complain(reporter, error);
            }
        }

        if (
            await Failures.CatchAsync(() => reporter.OnCompleteAsync(_run, _overdue.Token)).ConfigureAwait(false) is
            { } last
        )
        {
            Complain(reporter, last);
        }
    }

    private void Complain(BrowserReporter reporter, Exception error)
    {
        var raised = new ErrorRaised(null, $"The reporter {reporter.GetType().Name}", error);
        _record(raised);

        // The other reporters may have finished.
        Terminal.Error.Write($"{raised.Source} failed: {Terminal.Plain(raised.Error.Message)}{Environment.NewLine}");
    }
}
