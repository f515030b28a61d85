namespace Benchmarks;

/// <summary>One side of a comparison.</summary>
/// <param name="GoAsync">Takes the number of the go, from 0, and gives its time in milliseconds.</param>
internal sealed record Side(string Name, Func<int, Task<double>> GoAsync);

/// <summary>Interleaves the sides of a comparison, so that a slow spell of the machine falls on all alike.</summary>
internal static class Turns
{
    // A browser goes on working for a moment after a turn, which the next side must not pay for.
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(250);

    /// <param name="rounds">How often each side takes a turn, after one to warm up.</param>
    /// <returns>Each side's median, in milliseconds.</returns>
    public static async Task<Dictionary<string, double>> TakeAsync(
        string title,
        int rounds,
        int goesPerRound,
        params IReadOnlyList<Side> sides
    )
    {
        var times = sides.ToDictionary(side => side.Name, _ => new List<double>());
        await Console.Error.WriteAsync($"{title, -12}");
        for (var round = 0; round <= rounds; round++)
        {
            for (var turn = 0; turn < sides.Count; turn++)
            {
                var side = sides[(round + turn) % sides.Count];
                await Task.Delay(Rest);
                for (var go = 0; go < goesPerRound; go++)
                {
                    times[side.Name].Add(await side.GoAsync((round * goesPerRound) + go));
                }
            }

            await Console.Error.WriteAsync(".");
        }

        await Console.Error.WriteLineAsync();
        return times.ToDictionary(side => side.Key, side => Figures.Median(side.Value.Skip(goesPerRound)));
    }
}
