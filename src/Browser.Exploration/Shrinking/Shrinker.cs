namespace Fluent.Browser.Exploration;

/// <summary>How thoroughly a run is played.</summary>
internal enum Trial
{
    /// <summary>It waits for the users to settle only about as long as runs that passed have needed.</summary>
    Quick,

    /// <summary>It waits as long as the search did, and its trace has the screens.</summary>
    Thorough,
}

/// <summary>A failure, with the shortest plan that is known to show it.</summary>
/// <param name="Failures">In how many of the replays of that plan it showed.</param>
internal sealed record Shrunk(Outcome Outcome, Violation Violation, int Failures, int Replays)
{
    public bool IsReliable => Replays > 0 && Failures == Replays;

    public double Rate => Replays == 0 ? 0 : (double)Failures / Replays;
}

/// <summary>
/// Deletes from a plan for as long as the same promise breaks. A browser is not deterministic, so it first learns how
/// often the failure shows, and tries each candidate accordingly.
/// </summary>
/// <param name="play">Runs a plan.</param>
/// <param name="mayTry">Whether there is time for another candidate.</param>
/// <param name="mayReplay">Whether there is time for another replay of a result.</param>
internal sealed class Shrinker(Func<Plan, Trial, Task<Outcome>> play, Func<bool> mayTry, Func<bool> mayReplay)
{
    private const int Replays = 5;
    private const int MostTries = 4;
    private const int MostRounds = 3;

    private readonly HashSet<string> _passed = [];
    private int _tries = 1;

    /// <summary>Whether stalls are among the faults, so that a plan may be given one.</summary>
    public bool MayStall { get; init; }

    public async Task<Shrunk> ShrinkAsync(Outcome found)
    {
        var violation = found.Violations[0];
        var best = await LearnRateAsync(found, violation).ConfigureAwait(false);
        if (best.Failures == 0)
        {
            return best;
        }

        // Enough tries to see nine in ten of the candidates that fail as often as the whole plan does.
        var wasReliable = best.IsReliable;
        _tries = wasReliable ? 1 : Math.Min(MostTries, (int)Math.Ceiling(Math.Log(0.1) / Math.Log(1 - best.Rate)));
        Shrunk? shortest = null;

        // A candidate can fail by luck, or for want of patience. Each later round asks more failures in a row of it.
        for (var round = 1; round <= MostRounds && (round == 1 || mayTry()); round++)
        {
            var cut = await CutAsync(found, violation, failuresInARow: round).ConfigureAwait(false);
            var reduced = await SimplifyAsync(cut, violation, failuresInARow: round).ConfigureAwait(false);
            var confirmed = await ConfirmAsync(reduced, violation).ConfigureAwait(false);
            if (confirmed is not null && confirmed.Rate > (shortest?.Rate ?? 0))
            {
                shortest = confirmed;
            }

            if (shortest is not null && (shortest.IsReliable || !wasReliable))
            {
                break;
            }
        }

        return shortest ?? best;
    }

    private async Task<Shrunk> LearnRateAsync(Outcome found, Violation violation)
    {
        var result = new Shrunk(found, violation, 0, 0);
        while (!result.IsReliable && result.Failures < 2 && result.Replays < Replays && mayTry())
        {
            var again = await play(found.Played, Trial.Quick).ConfigureAwait(false);
            result = result with
            {
                Failures = result.Failures + (again.Repeats(violation) is null ? 0 : 1),
                Replays = result.Replays + 1,
            };
        }

        return result;
    }

    /// <summary>Takes out most of what is not needed, in few tries.</summary>
    private async Task<Outcome> CutAsync(Outcome failing, Violation violation, int failuresInARow)
    {
        var suspects = new Suspects(failing.Played, violation.Tokens);
        while (suspects.NextCut() is { Count: > 0 } cut && mayTry())
        {
            if (await TryAsync(suspects.Without(cut), violation, failuresInARow).ConfigureAwait(false) is { } outcome)
            {
                suspects.Clear(cut);
                failing = outcome;
            }
            else
            {
                suspects.Implicate(cut);
            }
        }

        return failing;
    }

    /// <summary>Tries each simpler plan, until none fails. That is thorough, and too slow for a long plan.</summary>
    private async Task<Outcome> SimplifyAsync(Outcome failing, Violation violation, int failuresInARow)
    {
        // Every plan that has been current, since fitting a choice to its range can lead back to one.
        HashSet<string> seen = [$"{failing.Played}"];
        while (await FindSimplerAsync().ConfigureAwait(false) is { } simpler)
        {
            failing = simpler;
        }

        return failing;

        async Task<Outcome?> FindSimplerAsync()
        {
            var candidates = Candidates.For(failing.Played, MayStall).Where(plan => seen.Add($"{plan}"));
            foreach (var candidate in candidates.TakeWhile(_ => mayTry()))
            {
                if (await TryAsync(candidate, violation, failuresInARow).ConfigureAwait(false) is { } outcome)
                {
                    return outcome;
                }
            }

            return null;
        }
    }

    /// <returns>A run of it that failed in the same way, or null.</returns>
    private async Task<Outcome?> TryAsync(Plan candidate, Violation violation, int failuresInARow)
    {
        if (_passed.Contains($"{candidate}"))
        {
            return null;
        }

        Outcome? failed = null;
        for (var needed = failuresInARow; needed > 0; needed--)
        {
            failed = null;
            for (var tries = _tries; tries > 0 && failed is null && mayTry(); tries--)
            {
                var outcome = await play(candidate, Trial.Quick).ConfigureAwait(false);
                failed = outcome.Repeats(violation) is null ? null : outcome;
            }

            if (failed is null)
            {
                _passed.Add($"{candidate}");
                return null;
            }
        }

        return failed;
    }

    /// <summary>
    /// Replays a result. Only a thorough replay proves that it does not merely need longer to settle.
    /// </summary>
    /// <returns>Null if none proved that.</returns>
    private async Task<Shrunk?> ConfirmAsync(Outcome reduced, Violation violation)
    {
        var plan = reduced.Played.WithLastHealing();
        Outcome? proof = null;
        var (failures, replays) = (0, 0);
        for (; replays < Replays && mayReplay(); replays++)
        {
            var outcome = await play(plan, proof is null ? Trial.Thorough : Trial.Quick).ConfigureAwait(false);
            if (outcome.Repeats(violation) is not null)
            {
                proof ??= outcome;
                failures++;
            }
        }

        return proof is null ? null : new(proof, proof.Repeats(violation)!, failures, replays);
    }
}
