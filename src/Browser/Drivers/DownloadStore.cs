namespace Fluent.Browser.Drivers;

/// <summary>Where a session's downloads go.</summary>
/// <param name="folder">The user's folder, or null for one that goes with the session.</param>
internal sealed class DownloadStore(string? folder, SessionFolder temporary, EventHub events)
{
    private const int LongestName = 80;
    private readonly Lock _naming = new();

    /// <summary>Where the browser should write while a download is under way.</summary>
    public string StagingFolder => temporary.CreateSubfolder("staging");

    /// <summary>A name that is valid on every system, and cannot lead out of a folder.</summary>
    public static string SafeName(string suggested)
    {
        var name = string.Concat(
                suggested.Select(character =>
                    char.IsControl(character) || "/\\:*?\"<>|".Contains(character) ? '_' : character
                )
            )
            .Trim(' ', '.');
        var extension = Path.GetExtension(name) is { Length: < 20 } found ? found : "";
        var stem = string.Concat(
            name[..^extension.Length].EnumerateRunes().Take(LongestName / (System.Text.Ascii.IsValid(name) ? 1 : 2))
        );
        var isDevice =
            name.Split('.')[0].ToUpperInvariant()
            is "CON"
                or "PRN"
                or "AUX"
                or "NUL"
                or (['C', 'O', 'M', >= '0' and <= '9'] or ['L', 'P', 'T', >= '0' and <= '9']);
        return stem.Length == 0 ? "download" : $"{(isDevice ? "_" : "")}{stem}{extension}";
    }

    /// <summary>
    /// Moves a whole download to its place, never over another file, and raises <see cref="DownloadFinished"/>. It does
    /// not block.
    /// </summary>
    public void Complete(string stagedPath, string suggestedName) =>
        Background.Run(() =>
        {
            try
            {
                var name = SafeName(suggestedName);
                events.Post(new DownloadFinished(name, MoveToFreeName(stagedPath, name)));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Fail(suggestedName, error.Message);
            }

            return Task.CompletedTask;
        });

    public void Fail(string suggestedName, string reason) =>
        events.Post(new DownloadFailed(SafeName(suggestedName), reason));

    private string MoveToFreeName(string stagedPath, string name)
    {
        var destination = folder is null
            ? temporary.CreateSubfolder("downloads")
            : Directory.CreateDirectory(folder).FullName;
        lock (_naming)
        {
            var path = Enumerable
                .Range(1, int.MaxValue)
                .Select(copy =>
                    Path.Combine(
                        destination,
                        copy == 1 ? name : $"{Path.GetFileNameWithoutExtension(name)} ({copy}){Path.GetExtension(name)}"
                    )
                )
                .First(candidate => !Path.Exists(candidate));
            File.Move(stagedPath, path, overwrite: false);
            return path;
        }
    }
}
