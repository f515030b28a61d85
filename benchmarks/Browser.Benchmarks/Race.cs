using Benchmarks.Contestants;

namespace Benchmarks;

/// <summary>
/// Runs one job with the contestants interleaved, so that a slow spell of the machine falls on all alike.
/// </summary>
internal static class Race
{
    // A browser goes on working for a moment after a turn, which the next contestant must not pay for.
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(250);

    /// <returns>Each contestant's median, in milliseconds.</returns>
    public static async Task<Dictionary<string, double>> RunAsync(
        Job job,
        IReadOnlyList<IContestant> contestants,
        string url
    )
    {
        var sessions = new Dictionary<IContestant, ISession>();
        var times = contestants.ToDictionary(contestant => contestant, _ => new List<double>());
        try
        {
            foreach (var contestant in job.StartsCold ? [] : contestants)
            {
                sessions[contestant] = await contestant.LaunchAsync();
                await sessions[contestant].NavigateAsync(url);
            }

            for (var round = 0; round <= job.Rounds; round++)
            {
                await Console.Error.WriteAsync(round == 0 ? $"{job.Name, -12}" : ".");
                foreach (
                    var contestant in contestants
                        .Index()
                        .OrderBy(entry => (entry.Index + round) % contestants.Count)
                        .Select(entry => entry.Item)
                )
                {
                    await Task.Delay(Rest);
                    for (var go = 0; go < job.GoesPerRound; go++)
                    {
                        times[contestant]
                            .Add(
                                await job.RunAsync(
                                    new Go(
                                        contestant,
                                        sessions.GetValueOrDefault(contestant)!,
                                        url,
                                        times[contestant].Count
                                    )
                                )
                            );
                    }
                }
            }
        }
        finally
        {
            await Console.Error.WriteLineAsync();
            await Task.WhenAll(sessions.Values.Select(session => session.DisposeAsync().AsTask()));
        }

        return times.ToDictionary(entry => entry.Key.Name, entry => Figures.Median(entry.Value.Skip(job.GoesPerRound)));
    }
}
