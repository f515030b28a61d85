namespace Fluent.Browser;

/// <summary>A screen to emulate, with the touch support and user agent that go with it.</summary>
public sealed record Device
{
    private const string IPhone =
        "Mozilla/5.0 (iPhone; CPU iPhone OS 18_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, "
        + "like Gecko) Version/18.5 Mobile/15E148 Safari/604.1";
    private const string IPad =
        "Mozilla/5.0 (iPad; CPU OS 18_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, "
        + "like Gecko) Version/18.5 Mobile/15E148 Safari/604.1";
    private const string AndroidPhone =
        "Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Mobile "
        + "Safari/537.36";
    private const string AndroidTablet =
        "Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36";

    /// <summary>Describes a device of your own by its viewport, in CSS pixels.</summary>
    public Device(string name, int width, int height)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Width = width;
        Height = height;
    }

    /// <summary>The devices that are known by name.</summary>
    public static IReadOnlyList<Device> All { get; } =
    [
        new("Desktop", 1280, 720),
        new("Desktop HD", 1920, 1080),
        new("Desktop HiDPI", 1280, 720) { PixelRatio = 2 },
        new("Laptop", 1366, 768),
        Mobile("iPad", 768, 1024, 2, IPad),
        Mobile("iPad Mini", 768, 1024, 2, IPad),
        Mobile("iPad Air", 820, 1180, 2, IPad),
        Mobile("iPad Pro", 1024, 1366, 2, IPad),
        Mobile("iPhone SE", 375, 667, 2, IPhone),
        Mobile("iPhone X", 375, 812, 3, IPhone),
        Mobile("iPhone XR", 414, 896, 2, IPhone),
        Mobile("iPhone 12 Pro", 390, 844, 3, IPhone),
        Mobile("iPhone 13", 390, 844, 3, IPhone),
        Mobile("iPhone 14", 390, 844, 3, IPhone),
        Mobile("iPhone 14 Pro Max", 430, 932, 3, IPhone),
        Mobile("iPhone 15", 393, 852, 3, IPhone),
        Mobile("Pixel 5", 393, 851, 2.75, AndroidPhone),
        Mobile("Pixel 7", 412, 915, 2.625, AndroidPhone),
        Mobile("Samsung Galaxy S8+", 360, 740, 4, AndroidPhone),
        Mobile("Samsung Galaxy S20 Ultra", 412, 915, 3.5, AndroidPhone),
        Mobile("Galaxy Tab S4", 712, 1138, 2.25, AndroidTablet),
    ];

    /// <summary>What it is called.</summary>
    public string Name { get; init; }

    /// <summary>The width of the viewport, in CSS pixels.</summary>
    public int Width
    {
        get;
        init => field = Positive(value, nameof(Width));
    }

    /// <summary>The height of the viewport, in CSS pixels.</summary>
    public int Height
    {
        get;
        init => field = Positive(value, nameof(Height));
    }

    /// <summary>Device pixels for each CSS pixel. The default is 1.</summary>
    public double PixelRatio
    {
        get;
        init => field = Positive(value, nameof(PixelRatio));
    } = 1;

    /// <summary>Whether pages are laid out as on a phone or tablet, following their viewport tag.</summary>
    public bool IsMobile { get; init; }

    /// <summary>Whether it has a touch screen.</summary>
    public bool HasTouch { get; init; }

    /// <summary>Its user agent, or null to keep the browser's.</summary>
    public string? UserAgent { get; init; }

    /// <summary>Looks a device up in <see cref="All"/>, ignoring letter case.</summary>
    /// <exception cref="ArgumentException">No device has that name.</exception>
    public static Device Named(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return All.FirstOrDefault(device => device.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new ArgumentException(
                $"There is no device \"{name}\".{Spelling.Suggest(name, All.Select(device => device.Name))}",
                nameof(name)
            );
    }

    /// <summary>
    /// The device that capabilities ask for, by <c>WithDevice</c>, <c>WithViewport</c> or <c>mobileEmulation</c>.
    /// </summary>
    internal static Device? RequestedBy(Capabilities capabilities)
    {
        var own = capabilities[Capabilities.OwnOptions];
        var emulation = capabilities.VendorOption("mobileEmulation");
        var device = (own?.TextOrNull("device") ?? emulation?.TextOrNull("deviceName")) is { } name
            ? Named(name)
            : null;
        if (device is null && emulation?.Find("deviceMetrics") is { } metrics)
        {
            device = new Device("mobileEmulation", (int)metrics.Number("width"), (int)metrics.Number("height"))
            {
                PixelRatio = metrics.Find("pixelRatio")?.GetDouble() ?? 1,
                IsMobile = metrics.Find("mobile")?.GetBoolean() ?? true,
                HasTouch = metrics.Find("touch")?.GetBoolean() ?? true,
                UserAgent = emulation.Value.TextOrNull("userAgent"),
            };
        }

        return own?.Find("viewport") is { } viewport
            ? Resized(device, (int)viewport.Number("width"), (int)viewport.Number("height"))
            : device;
    }

    internal static Device Resized(Device? device, int width, int height) =>
        device is null ? new Device("Viewport", width, height) : device with { Width = width, Height = height };

    private static Device Mobile(string name, int width, int height, double pixelRatio, string userAgent) =>
        new(name, width, height)
        {
            PixelRatio = pixelRatio,
            IsMobile = true,
            HasTouch = true,
            UserAgent = userAgent,
        };

    private static T Positive<T>(T value, string name)
        where T : System.Numerics.INumberBase<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, name);
        return value;
    }
}
