namespace Fluent.Browser.Testing;

/// <summary>
/// Lets shards share a results folder. Each leaves its record there, and the reports, which keep their usual names, are
/// written again for all the shards that have ended.
/// </summary>
internal static class SharedResults
{
    private static readonly TimeSpan LongestWaitForTurn = TimeSpan.FromMinutes(2);

    /// <summary>Follows the run's own reports. It never fails.</summary>
    public static async Task JoinAsync(RunReport run)
    {
        var writesFiles = run.Settings.Reporters.Any(reporter => ShardRecorder.NameOf(reporter) is not null);
        if (run.Settings.Shard is not { } shard || !writesFiles)
        {
            return;
        }

        if (await Failures.CatchAsync(() => JoinAsync(run, shard)).ConfigureAwait(false) is { } error)
        {
            await Terminal
                .Error.WriteBlockAsync([
                    $"The results of shard {shard} could not be joined with others: {error.Message}",
                ])
                .ConfigureAwait(false);
        }
    }

    private static async Task JoinAsync(RunReport run, Shard shard)
    {
        var own = new ShardRecorder(run).Record(shard);
        await ReportFiles.WriteAsync(run, StoredShard.PathOf(own), own.ToJson()).ConfigureAwait(false);

        var folder = Path.Combine(run.Settings.ResultsDir, StoredShard.Folder);
        using var turn = await TakeTurnAsync(Path.Combine(folder, "lock")).ConfigureAwait(false);
        var shards = new List<StoredShard>();
        foreach (var number in Enumerable.Range(1, shard.Count))
        {
            var path = Path.Combine(run.Settings.ResultsDir, StoredShard.PathOf(own with { Number = number }));
            if (File.Exists(path))
            {
                shards.Add(await StoredShard.ReadAsync(path, CancellationToken.None).ConfigureAwait(false));
            }
        }

        // What an earlier build left says nothing about this one.
        shards.RemoveAll(other => other.Record.Build != own.Build);
        if (shards.Count < 2)
        {
            return;
        }

        var joined = new JoinedRun(run.Name, run.Settings);
        shards.ForEach(each => joined.Add(each.Record, each.Locate));

        // Allure's results are a file for each test, so those of shards are side by side already.
        foreach (
            var reporter in run.Settings.Reporters.Where(each => ShardRecorder.NameOf(each) is not (null or "allure"))
        )
        {
            await reporter.OnCompleteAsync(joined.Report, CancellationToken.None).ConfigureAwait(false);
        }
    }

    /// <summary>Shards are processes of their own, so the lock is a file that one of them has open.</summary>
    private static async Task<FileStream> TakeTurnAsync(string path)
    {
        var retry = new Retry(new Deadline(LongestWaitForTurn));
        IOException? refusal = null;
        while (await retry.NextAsync(CancellationToken.None).ConfigureAwait(false))
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException error)
            {
                refusal = error;
            }
        }

        throw refusal!;
    }
}
