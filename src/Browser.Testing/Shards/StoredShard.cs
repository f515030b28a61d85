namespace Fluent.Browser.Testing;

/// <summary>A shard's record, and the results folder that it was found in.</summary>
internal sealed record StoredShard(ShardRecord Record, string ResultsDir)
{
    /// <summary>The folder of the records, in a results folder.</summary>
    public const string Folder = "shards";

    public const string Extension = ".shard.json";

    public static string PathOf(ShardRecord record) =>
        Path.Combine(Folder, $"{record.Name}.{record.Number}-of-{record.Count}{Extension}");

    /// <exception cref="InvalidDataException">It cannot be read, or is damaged. The message names it.</exception>
    public static async Task<StoredShard> ReadAsync(string path, CancellationToken cancellationToken)
    {
        try
        {
            var record = ShardRecord.Parse(await File.ReadAllBytesAsync(path, cancellationToken).ConfigureAwait(false));

            // A trial finds what is wrong inside it, before a part of it has got into a report.
            new JoinedRun(record.Name, new BrowserSettings()).Add(record, _ => null);
            return new StoredShard(record, Path.GetFullPath(Path.Combine(path, "..", "..")));
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new InvalidDataException($"{path} is damaged. {error.Message}", error);
        }
    }

    /// <returns>
    /// Null unless it is a plain file inside the results folder, so that a record can fetch no other.
    /// </returns>
    public string? Locate(string attachment)
    {
        var path = ResultsDir;
        foreach (var part in attachment.Split('/'))
        {
            if (part is "" or "." or ".." || part.AsSpan().ContainsAny("\\:\0"))
            {
                return null;
            }

            path = Path.Combine(path, part);
            if (new FileInfo(path).LinkTarget is not null)
            {
                return null;
            }
        }

        return File.Exists(path) ? path : null;
    }
}
