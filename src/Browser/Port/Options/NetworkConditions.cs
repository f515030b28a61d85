namespace Fluent.Browser;

/// <summary>How good a user's network is.</summary>
public sealed record NetworkConditions
{
    /// <summary>As good as it really is.</summary>
    public static NetworkConditions Online { get; } = new();

    /// <summary>
    /// No network. With <see cref="RemoteOptions.CutConnectionsWhenOffline"/>, open WebSockets and streams are cut too.
    /// </summary>
    public static NetworkConditions Offline { get; } = new() { IsOffline = true };

    /// <summary>400 ms of latency, and 50 kB each second either way.</summary>
    public static NetworkConditions Slow3G { get; } =
        new()
        {
            Latency = TimeSpan.FromMilliseconds(400),
            DownloadBytesPerSecond = 50_000,
            UploadBytesPerSecond = 50_000,
        };

    /// <summary>Whether there is no network at all.</summary>
    public bool IsOffline { get; init; }

    /// <summary>The time added to a round trip.</summary>
    public TimeSpan Latency
    {
        get;
        init => field = value >= TimeSpan.Zero ? value : throw new ArgumentOutOfRangeException(nameof(Latency));
    }

    /// <summary>The most that the page receives, or null for no limit.</summary>
    public int? DownloadBytesPerSecond
    {
        get;
        init =>
            field = value is null or > 0
                ? value
                : throw new ArgumentOutOfRangeException(nameof(DownloadBytesPerSecond));
    }

    /// <summary>The most that the page sends, or null for no limit.</summary>
    public int? UploadBytesPerSecond
    {
        get;
        init =>
            field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(UploadBytesPerSecond));
    }

    /// <inheritdoc/>
    public override string ToString() =>
        IsOffline ? nameof(Offline)
        : this == Online ? nameof(Online)
        : $"{Deadline.Describe(Latency)} of latency, {Rate(DownloadBytesPerSecond)} down, {Rate(UploadBytesPerSecond)} up";

    private static string Rate(long? bytesPerSecond) =>
        bytesPerSecond is null ? "any B/s" : FormattableString.Invariant($"{bytesPerSecond} B/s");
}
