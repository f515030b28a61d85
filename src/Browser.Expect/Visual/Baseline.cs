namespace Fluent.Browser.Expect.Visual;

/// <summary>A baseline's file, and those that a mismatch leaves beside it.</summary>
/// <param name="onMismatch">Hears of the files that a mismatch has left.</param>
internal sealed class Baseline(
    string path,
    ScreenshotMatchOptions options,
    Func<PictureMismatch, Task>? onMismatch = null
)
{
    private (Picture? Picture, bool Exists)? _stored;

    private string ActualPath => Path.ChangeExtension(path, "actual.png");

    private string DiffPath => Path.ChangeExtension(path, "diff.png");

    public static string PathFor(
        string path,
        ScreenshotMatchOptions options,
        Capabilities browser,
        string? folder = null
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path, "baselinePath");
        string?[] parts =
        [
            options.PerBrowser ? browser.BrowserName ?? "unknown" : null,
            options.PerPlatform ? browser["platformName"]?.ToString() ?? "unknown" : null,
        ];
        return parts
            .OfType<string>()
            .Aggregate(Path.GetFullPath(path, folder ?? Environment.CurrentDirectory), (named, part) =>
                MemberFiles.For(part.ToLowerInvariant(), named)
            );
    }

    /// <summary>Judges a steady shot.</summary>
    /// <returns>Whether another shot could change the verdict, and the verdict.</returns>
    public async Task<(bool IsFinal, Sample Sample)> JudgeAsync(
        byte[] shot,
        bool isNegated,
        CancellationToken cancellationToken
    )
    {
        var (expected, exists) = _stored ??= File.Exists(path)
            ? (Picture.Decode(await File.ReadAllBytesAsync(path, cancellationToken).ConfigureAwait(false)), true)
            : (null, false);
        var actual = Picture.Decode(shot)
            ?? throw new ProtocolException(ProtocolException.UnknownError, "The browser's screenshot is not a PNG.");
        var comparer =
            expected?.Size == actual.Size ? new PictureComparer(expected, actual, options.ColorTolerance) : null;
        var matches = comparer?.IsWithin(options.MaxDifferentPixels) == true;
        if (!isNegated && !matches && expected is null && (options.Update || !exists))
        {
            await WriteAsync(path, shot).ConfigureAwait(false);
            matches = options.Update;
        }

        if (matches)
        {
            return (false, Matched());
        }

        var (holds, seen) = (expected, exists) switch
        {
            (_, false) => (
                default(bool?),
                isNegated
                    ? "no baseline"
                    : "no baseline, so this picture has been written as one. Look at it, and run the test again"
            ),
            (null, _) => (null, "a baseline that is damaged, or is no PNG"),
            _ => (
                false,
                comparer is null
                    ? $"a picture of {actual.Size} pixels, where the baseline has {expected.Size}"
                    : "another picture"
            ),
        };
        return (
            holds is null,
            new Sample(holds, seen)
            {
                Explain = exists ? async _ => await KeepEvidenceAsync(shot, comparer).ConfigureAwait(false) : null,
            }
        );
    }

    /// <summary>
    /// Replaces the baseline. It is for the end of the wait, since an earlier shot may be of a page that is still
    /// loading.
    /// </summary>
    public async Task<Sample> UpdateAsync(byte[] shot)
    {
        await WriteAsync(path, shot).ConfigureAwait(false);
        return Matched();
    }

    private static Task WriteAsync(string file, byte[] png) =>
        AtomicFile.WriteAsync(file, png, ownerOnly: false, CancellationToken.None);

    private Sample Matched()
    {
        File.Delete(ActualPath);
        File.Delete(DiffPath);
        return new Sample(true, "the same picture");
    }

    private Task TellAsync(string? difference) =>
        onMismatch?.Invoke(new PictureMismatch(path, ActualPath, difference)) ?? Task.CompletedTask;

    private async Task<string> KeepEvidenceAsync(byte[] shot, PictureComparer? comparer)
    {
        await WriteAsync(ActualPath, shot).ConfigureAwait(false);
        File.Delete(DiffPath);
        var advice = $"To accept it, run with {ScreenshotMatchOptions.UpdateVariable}=1.";
        if (comparer?.Draw() is not var (diff, count))
        {
            await TellAsync(difference: null).ConfigureAwait(false);
            return $"Actual: {ActualPath}\n{advice}";
        }

        await WriteAsync(DiffPath, diff.Encode()).ConfigureAwait(false);
        await TellAsync(DiffPath).ConfigureAwait(false);
        return $"{count} of {diff.Width * diff.Height} pixels differ.\nActual: {ActualPath}\nDiff: "
            + $"{DiffPath}\n{advice}";
    }
}
