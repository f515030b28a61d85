using System.Diagnostics;

namespace Fluent.Browser.Exploration;

/// <summary>
/// The end of a run: waits until the views rest, and until they keep the promises or the patience ends.
/// </summary>
internal sealed class Settling(Stage stage, Ledger ledger, TimeSpan patience, CancellationToken cancellationToken)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(25);

    /// <summary>
    /// A failure must rest for this many quiet times, and so must views whose links never fall silent.
    /// </summary>
    private const int LongerRest = 3;

    /// <summary>A client that loses its connection again and again is not waited for without end.</summary>
    private const int MostComebacks = 3;

    private readonly Scenario _scenario = stage.Scenario;
    private readonly Onlooker _onlooker = new(stage.Scenario, ledger, cancellationToken);

    /// <param name="hasFailed">Says whether the run has failed in another way meanwhile.</param>
    public async Task<IReadOnlyList<Violation>> JudgeAsync(IReadOnlyList<ExplorationUser> users, Func<bool> hasFailed)
    {
        var waiting = Stopwatch.StartNew();
        var views = await _onlooker.LookAsync(users).ConfigureAwait(false);
        var changedAt = waiting.Elapsed;
        var comebacks = 0;
        while (!hasFailed())
        {
            // What a client does once it is back may be the bug, however well the views agree until then.
            if (stage.Links.AreBackingOff && comebacks++ < MostComebacks)
            {
                await stage
                    .Links.UntilBackAsync(_scenario.Users.Names, _scenario.SettleTimeout, cancellationToken)
                    .ConfigureAwait(false);
                waiting.Restart();
                changedAt = TimeSpan.Zero;
            }

            // Views that still change are catching up, so they get a while longer.
            var rest = waiting.Elapsed - changedAt;
            var isLast =
                waiting.Elapsed >= 2 * patience + _scenario.QuietTime
                || (waiting.Elapsed >= patience && rest >= _scenario.QuietTime);
            var hasRestedLong = rest >= LongerRest * _scenario.QuietTime;
            var isQuiet = hasRestedLong || Times.Min(rest, stage.Links.Silence) >= _scenario.QuietTime;
            if (isQuiet || isLast)
            {
                var violations = await FindAsync(views).ConfigureAwait(false);
                if (violations.Count == 0)
                {
                    stage.LongestSettling = Times.Max(stage.LongestSettling, changedAt);
                    return violations;
                }

                if (isLast || (hasRestedLong && !violations.Any(violation => violation.MayPass)))
                {
                    return violations;
                }
            }

            await Task.Delay(Interval, cancellationToken).ConfigureAwait(false);
            var earlier = views;
            views = await _onlooker.LookAsync(users).ConfigureAwait(false);
            changedAt = views.Zip(earlier).All(pair => pair.First.HasSameRowsAs(pair.Second))
                ? changedAt
                : waiting.Elapsed;
        }

        return [];
    }

    private async Task<IReadOnlyList<Violation>> FindAsync(IReadOnlyList<View> views)
    {
        List<Violation> violations = [.. Judge.Find(_scenario.Promises, ledger.Tokens, views)];
        foreach (var check in violations.Count == 0 ? _scenario.EventualChecks : [])
        {
            if (
                await UsersCode
                    .CatchAsync(() => check.RunAsync(_scenario.Users), cancellationToken)
                    .ConfigureAwait(false) is
                { } error
            )
            {
                violations.Add(
                    new(check.Name, $"{Wording.Quote(check.Name)} did not come to hold", UsersCode.Describe(error))
                    {
                        MayPass = true,
                    }
                );
            }
        }

        return violations;
    }
}
