namespace Fluent.Browser.Mobile;

/// <summary>
/// Builds capabilities for Appium, which wants <c>appium:</c> before each name that is not a W3C standard.
/// </summary>
/// <example><code>
/// var pixel = MobileCapabilities.Android().WithApp("/apps/shop.apk").WithAppiumOption("noReset", true);
/// </code></example>
public static class MobileCapabilities
{
    /// <summary>An iPhone, iPad or simulator, through the XCUITest driver.</summary>
    public static Capabilities Ios() => For("iOS", "XCUITest");

    /// <summary>An Android device or emulator, through the UiAutomator2 driver.</summary>
    public static Capabilities Android() => For("Android", "UiAutomator2");

    /// <summary>Names the app to install and launch: a path on the server's machine, or a URL.</summary>
    public static Capabilities WithApp(this Capabilities capabilities, string app) => capabilities.WithText("app", app);

    /// <summary>Names an iOS app that is installed already.</summary>
    public static Capabilities WithBundleId(this Capabilities capabilities, string bundleId) =>
        capabilities.WithText("bundleId", bundleId);

    /// <summary>Names an Android app that is installed already and, if need be, the activity to launch.</summary>
    public static Capabilities WithAppPackage(
        this Capabilities capabilities,
        string package,
        string? activity = null
    ) => capabilities.WithText("appPackage", package).WithAppiumOption("appActivity", activity);

    /// <summary>Chooses a simulator, or a cloud's device, by a name such as "iPhone 16".</summary>
    public static Capabilities WithDeviceName(this Capabilities capabilities, string name) =>
        capabilities.WithText("deviceName", name);

    /// <summary>Chooses one device by its unique id.</summary>
    public static Capabilities WithUdid(this Capabilities capabilities, string udid) =>
        capabilities.WithText("udid", udid);

    /// <summary>Chooses the version of iOS or Android.</summary>
    public static Capabilities WithPlatformVersion(this Capabilities capabilities, string version) =>
        capabilities.WithText("platformVersion", version);

    /// <summary>
    /// Sets any capability, or removes it when <paramref name="value"/> is null. A name that is not standard and has no
    /// prefix gets <c>appium:</c>.
    /// </summary>
    public static Capabilities WithAppiumOption(this Capabilities capabilities, string name, JsonNode? value)
    {
        ArgumentNullException.ThrowIfNull(capabilities);
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return capabilities.With(SessionRequest.IsW3CName(name) ? name : AppiumCapabilities.Prefix + name, value);
    }

    private static Capabilities For(string platform, string driver) =>
        Capabilities.FromJson("{}").With("platformName", platform).WithAppiumOption("automationName", driver);

    private static Capabilities WithText(
        this Capabilities capabilities,
        string name,
        string value,
        [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(value))] string parameter = ""
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(value, parameter);
        return capabilities.WithAppiumOption(name, value);
    }
}
