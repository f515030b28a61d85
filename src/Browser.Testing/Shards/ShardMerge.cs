namespace Fluent.Browser.Testing;

/// <summary>Joins the results of shards that ran apart into one folder, with one report of each kind.</summary>
/// <param name="Problems">Why the reports are incomplete. Empty if they are not.</param>
internal sealed record ShardMerge(string Folder, int Shards, Tally Tally, IReadOnlyList<string> Problems)
{
    private static readonly EnumerationOptions Everywhere = new()
    {
        RecurseSubdirectories = true,
        AttributesToSkip = FileAttributes.ReparsePoint,
    };

    /// <param name="folders">Each is searched to any depth.</param>
    /// <param name="output">A full path.</param>
    /// <exception cref="BrowserException">No shard could be read, so nothing was written.</exception>
    public static async Task<ShardMerge> RunAsync(
        IEnumerable<string> folders,
        string output,
        CancellationToken cancellationToken
    )
    {
        var problems = new List<string>();
        var shards = await ReadAllAsync(folders, problems, cancellationToken).ConfigureAwait(false);
        if (shards.Count == 0)
        {
            throw new BrowserException($"There is nothing to merge.\n  {string.Join("\n  ", problems)}");
        }

        var records = shards.ConvertAll(shard => shard.Record);
        problems.AddRange(records.GroupBy(record => (record.Name, record.Count)).SelectMany(MissingAmong));
        problems.AddRange(records.Where(record => record.IsCancelled).Select(record => $"{record} was cancelled."));
        var resultsFile = Path.GetFileName(records[0].ResultsFile);
        var joined = new JoinedRun(
            string.Join(", ", records.Select(record => record.Name).Distinct()),
            new BrowserSettings { ResultsDir = output, ResultsFile = resultsFile }
        );
        foreach (var (index, shard) in shards.Index())
        {
            joined.Add(shard.Record, file => Copy(shard, file, Path.Combine(output, $"shard-{index + 1}"), problems));
        }

        // The tests that ran, without the one that stands for the problems.
        var tally = Tally.Of(joined.Report.Tests);
        if (problems.Count > 0)
        {
            joined.MarkIncomplete(problems);
        }

        foreach (var kind in records.SelectMany(record => record.Reporters).Intersect(BuiltInReporters.ByName.Keys))
        {
            await BrowserReporter.BuiltIn(kind).OnCompleteAsync(joined.Report, cancellationToken).ConfigureAwait(false);
        }

        return new ShardMerge(output, shards.Count, tally, problems);
    }

    private static async Task<List<StoredShard>> ReadAllAsync(
        IEnumerable<string> folders,
        List<string> problems,
        CancellationToken cancellationToken
    )
    {
        var shards = new List<StoredShard>();
        foreach (var path in folders.SelectMany(folder => RecordsIn(folder, problems)).Distinct())
        {
            try
            {
                shards.Add(await StoredShard.ReadAsync(path, cancellationToken).ConfigureAwait(false));
            }
            catch (InvalidDataException damage)
            {
                problems.Add(damage.Message);
            }
        }

        return
        [
            .. shards
                .DistinctBy(shard => shard.Record.Id)
                .OrderBy(shard => shard.Record.Name, StringComparer.Ordinal)
                .ThenBy(shard => (shard.Record.Number, shard.Record.Span.Start)),
        ];
    }

    private static string[] RecordsIn(string folder, List<string> problems)
    {
        if (!Directory.Exists(folder))
        {
            problems.Add($"There is no folder {folder}.");
            return [];
        }

        var paths = Directory.GetFiles(Path.GetFullPath(folder), $"*{StoredShard.Extension}", Everywhere);
        if (paths.Length == 0)
        {
            problems.Add(
                $"{folder} has no {StoredShard.Folder}/*{StoredShard.Extension}, "
                    + "which a run with the setting \"shard\" writes as it ends."
            );
        }

        return [.. paths.Order(StringComparer.Ordinal)];
    }

    private static IEnumerable<string> MissingAmong(IGrouping<(string Name, int Count), ShardRecord> found) =>
        Enumerable
            .Range(1, found.Key.Count)
            .Except(found.Select(record => record.Number))
            .Take(100)
            .Select(number => $"{found.First() with { Number = number }} is missing.");

    private static string? Copy(StoredShard shard, string attachment, string folder, List<string> problems)
    {
        if (shard.Locate(attachment) is not { } source)
        {
            problems.Add($"{shard.Record} lacks its file {attachment}.");
            return null;
        }

        var copy = Path.GetFullPath(attachment, folder);
        if (copy != source)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(source, copy, overwrite: true);
        }

        return copy;
    }
}
