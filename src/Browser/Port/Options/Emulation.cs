namespace Fluent.Browser;

/// <summary>Changes to the surroundings that pages see. What is left null stays as it is.</summary>
public sealed record Emulation
{
    /// <summary>The screen, touch support and user agent, such as <c>Device.Named("iPad")</c>.</summary>
    public Device? Device { get; init; }

    /// <summary>What <c>prefers-color-scheme</c> says.</summary>
    public ColorScheme? ColorScheme { get; init; }

    /// <summary>Which style sheets apply.</summary>
    public CssMedia? Media { get; init; }

    /// <summary>Whether <c>prefers-reduced-motion</c> says <c>reduce</c>.</summary>
    public bool? ReducedMotion { get; init; }

    /// <summary>Whether <c>forced-colors</c> is active, as in a high-contrast mode.</summary>
    public bool? ForcedColors { get; init; }

    /// <summary>The language and formats, such as <c>de-CH</c>.</summary>
    public string? Locale { get; init; }

    /// <summary>An IANA time zone, such as <c>Asia/Tokyo</c>.</summary>
    public string? TimeZone { get; init; }

    /// <summary>The position. A page can read it once it has the <c>geolocation</c> permission.</summary>
    public Geolocation? Geolocation { get; init; }

    /// <summary>
    /// Permissions to grant (true) or deny (false), by their names in the Permissions API, such as <c>geolocation</c>.
    /// </summary>
    public IReadOnlyDictionary<string, bool>? Permissions { get; init; }

    /// <summary>The media features that are set, as CSS names them.</summary>
    internal Dictionary<string, string> MediaFeatures =>
        new Dictionary<string, string?>
        {
            ["prefers-color-scheme"] = ColorScheme is { } scheme ? $"{scheme}".ToLowerInvariant() : null,
            ["prefers-reduced-motion"] = ReducedMotion switch
            {
                true => "reduce",
                false => "no-preference",
                null => null,
            },
            ["forced-colors"] = ForcedColors switch
            {
                true => "active",
                false => "none",
                null => null,
            },
        }
            .Where(feature => feature.Value is not null)
            .ToDictionary(feature => feature.Key, feature => feature.Value!);

    /// <summary>This, with the later changes on top.</summary>
    internal Emulation Then(Emulation later) =>
        new()
        {
            Device = later.Device ?? Device,
            ColorScheme = later.ColorScheme ?? ColorScheme,
            Media = later.Media ?? Media,
            ReducedMotion = later.ReducedMotion ?? ReducedMotion,
            ForcedColors = later.ForcedColors ?? ForcedColors,
            Locale = later.Locale ?? Locale,
            TimeZone = later.TimeZone ?? TimeZone,
            Geolocation = later.Geolocation ?? Geolocation,
            Permissions = later.Permissions ?? Permissions,
        };
}

/// <summary>The colour schemes that a user can prefer.</summary>
public enum ColorScheme
{
    /// <summary>Dark text on a light ground.</summary>
    Light,

    /// <summary>Light text on a dark ground.</summary>
    Dark,
}

/// <summary>What a page is drawn for.</summary>
public enum CssMedia
{
    /// <summary>A screen.</summary>
    Screen,

    /// <summary>Paper.</summary>
    Print,
}

/// <summary>A position on the earth.</summary>
public sealed record Geolocation
{
    /// <summary>Takes degrees north and east.</summary>
    public Geolocation(double latitude, double longitude)
    {
        Latitude =
            Math.Abs(latitude) <= 90
                ? latitude
                : throw new ArgumentOutOfRangeException(
                    nameof(latitude),
                    latitude,
                    "A latitude is between -90 and 90."
                );
        Longitude =
            Math.Abs(longitude) <= 180
                ? longitude
                : throw new ArgumentOutOfRangeException(
                    nameof(longitude),
                    longitude,
                    "A longitude is between -180 and 180."
                );
    }

    /// <summary>Degrees north.</summary>
    public double Latitude { get; }

    /// <summary>Degrees east.</summary>
    public double Longitude { get; }

    /// <summary>In metres. The default is 1.</summary>
    public double Accuracy
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(Accuracy));
    } = 1;
}
