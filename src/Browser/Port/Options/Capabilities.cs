namespace Fluent.Browser;

/// <summary>Which browser to start, and how: W3C WebDriver capabilities. Immutable.</summary>
/// <remarks>
/// <c>binary</c>, <c>args</c>, <c>prefs</c> and <c>mobileEmulation</c> in <c>goog:chromeOptions</c>,
/// <c>ms:edgeOptions</c> and <c>moz:firefoxOptions</c> mean the same with or without a driver. A capability that a
/// session cannot honour is named in a warning.
/// </remarks>
/// <example><code>
/// var phone = Capabilities.Chrome().WithDevice("iPhone 12 Pro").WithArguments("--lang=de");
/// </code></example>
public sealed class Capabilities
{
    /// <summary>Holds what this library applies itself, and no server needs to see.</summary>
    internal const string OwnOptions = "fluent:options";

    internal const string HeadlessShellOption = "headlessShell";

    private const string ChromeOptions = "goog:chromeOptions";
    private const string EdgeOptions = "ms:edgeOptions";
    private const string FirefoxOptions = "moz:firefoxOptions";

    // Unlike a JsonNode, a JsonElement can be read from several threads.
    private readonly JsonElement _json;

    private Capabilities(JsonObject json) => _json = Json.Parse(Json.ToText(json));

    /// <summary>The <c>browserName</c> capability.</summary>
    public string? BrowserName => _json.Find("browserName")?.ToString();

    internal static Capabilities AnyHeadlessChromium => new Capabilities([]).WithArguments("--headless");

    /// <summary>The <c>platformName</c> of this machine.</summary>
    internal static string LocalPlatform =>
        OperatingSystem.IsWindows() ? "windows"
        : OperatingSystem.IsMacOS() ? "mac"
        : "linux";

    /// <summary>The system that these name, in either dialect, or null if they leave it open.</summary>
    internal string? Platform =>
        (this["platformName"] ?? this["platform"])?.ToString() is { Length: > 0 } name and not ("any" or "ANY")
            ? name
            : null;

    internal BrowserFamily Family =>
        BrowserName?.ToUpperInvariant() switch
        {
            null or "" => this[FirefoxOptions] is not null ? BrowserFamily.Firefox
            : this[EdgeOptions] is not null ? BrowserFamily.Edge
            : BrowserFamily.Unspecified,
            "CHROME" or "CHROMIUM" or "CHROME-HEADLESS-SHELL" => BrowserFamily.Chrome,
            "MICROSOFTEDGE" or "MSEDGE" or "EDGE" => BrowserFamily.Edge,
            "FIREFOX" => BrowserFamily.Firefox,
            "SAFARI" or "SAFARI TECHNOLOGY PREVIEW" => BrowserFamily.Safari,
            _ => BrowserFamily.Other,
        };

    /// <summary>The name of the capability that holds this browser's binary and arguments.</summary>
    internal string VendorKey =>
        Family switch
        {
            BrowserFamily.Edge => EdgeOptions,
            BrowserFamily.Firefox => FirefoxOptions,
            _ => ChromeOptions,
        };

    internal string? Binary => VendorOption("binary")?.ToString();

    internal IReadOnlyList<string> Arguments => VendorList("args");

    internal bool AcceptsInsecureCertificates => _json.IsTrue("acceptInsecureCerts");

    internal bool HasMouse => this[OwnOptions]?.Find("mouse")?.ValueKind != JsonValueKind.False;

    internal bool AsksForHeadlessShell => this[OwnOptions]?.IsTrue(HeadlessShellOption) == true;

    internal JsonElement? this[string name] => _json.Find(name);

    /// <summary>Google Chrome, or Chromium.</summary>
    public static Capabilities Chrome(bool headless = true) => Named("chrome", headless ? "--headless" : null);

    /// <summary>
    /// Chromium's headless shell, a separate program that starts sessions sooner than the full browser. It may draw
    /// pages differently, and has no extensions and no PDF viewer.
    /// </summary>
    /// <remarks>It is looked for in <c>CHROME_HEADLESS_SHELL_BIN</c>, and then on <c>PATH</c>.</remarks>
    public static Capabilities ChromeHeadlessShell() => Chrome().InHeadlessShell();

    /// <summary>Microsoft Edge.</summary>
    public static Capabilities Edge(bool headless = true) => Named("MicrosoftEdge", headless ? "--headless" : null);

    /// <summary>Mozilla Firefox.</summary>
    public static Capabilities Firefox(bool headless = true) => Named("firefox", headless ? "-headless" : null);

    /// <summary>Apple Safari, which has no headless mode.</summary>
    public static Capabilities Safari() => Named("safari", null);

    /// <summary>
    /// Reads a JSON object of capabilities, or a new-session request with <c>alwaysMatch</c> and at most one
    /// <c>firstMatch</c>.
    /// </summary>
    /// <exception cref="ArgumentException">It is not such an object.</exception>
    public static Capabilities FromJson(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return new Capabilities(CapabilitiesJson.Read(json));
    }

    /// <summary>Sets one capability, or removes it when <paramref name="value"/> is null.</summary>
    public Capabilities With(string name, JsonNode? value)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var json = ToJson();
        json.Remove(name);
        if (value is not null)
        {
            json[name] = value.DeepClone();
        }

        return new Capabilities(json);
    }

    /// <summary>Names the browser's executable, in place of looking for one.</summary>
    public Capabilities WithBinary(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        return WithNested(VendorKey, "binary", path);
    }

    /// <summary>Adds command-line arguments for the browser. Each stays one argument, whatever it contains.</summary>
    public Capabilities WithArguments(params IEnumerable<string> arguments)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        string[] all = [.. Arguments, .. arguments];
        return all.Any(string.IsNullOrEmpty)
            ? throw new ArgumentException("An argument is null or empty.", nameof(arguments))
            : WithNested(VendorKey, "args", Json.ToArray(all));
    }

    /// <summary>Sets the size of the viewport, in CSS pixels.</summary>
    public Capabilities WithViewport(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        return WithNested(OwnOptions, "viewport", new JsonObject { ["width"] = width, ["height"] = height });
    }

    /// <summary>
    /// Emulates a device's screen, touch and user agent. <see cref="Device.All"/> has the names, such as "iPad" and
    /// "iPhone 12 Pro".
    /// </summary>
    /// <exception cref="ArgumentException">No device has that name.</exception>
    public Capabilities WithDevice(string name) => WithNested(OwnOptions, "device", Device.Named(name).Name);

    /// <summary>
    /// Sets whether pages are told that there is a mouse, by <c>(hover: hover)</c> and <c>(pointer: fine)</c>. By
    /// default they are.
    /// </summary>
    /// <param name="hasMouse">
    /// False leaves it to the browser, which finds none when it is headless. Mouse input works either way.
    /// </param>
    public Capabilities WithMouse(bool hasMouse) => WithNested(OwnOptions, "mouse", hasMouse);

    /// <summary>
    /// Gives the browser a camera and a microphone that play a test pattern and a tone, and that pages may use without
    /// asking. Calls may then connect over loopback too.
    /// </summary>
    /// <exception cref="NotSupportedException">The browser is none of Chrome, Edge and Firefox.</exception>
    public Capabilities WithFakeMedia() =>
        Family switch
        {
            BrowserFamily.Firefox => WithNested(VendorKey, "prefs", FakeMedia.AddPreferencesTo(VendorOption("prefs"))),
            BrowserFamily.Chrome or BrowserFamily.Edge or BrowserFamily.Unspecified => WithArguments(
                FakeMedia.Arguments
            ),
            _ => throw new NotSupportedException(
                $"Chrome, Edge and Firefox have fake media, and {BrowserName} has not."
            ),
        };

    /// <summary>Gives a copy of the capabilities as JSON.</summary>
    public JsonObject ToJson() => JsonObject.Create(_json)!;

    /// <summary>Names the browser and its version only, since capabilities may hold a cloud's access key.</summary>
    public override string ToString() => $"{BrowserName ?? "any browser"} {this["browserVersion"]}".TrimEnd();

    internal Capabilities InHeadlessShell(bool isShell = true) =>
        isShell == AsksForHeadlessShell ? this : WithNested(OwnOptions, HeadlessShellOption, isShell);

    internal JsonElement? VendorOption(string name) => this[VendorKey]?.Find(name);

    internal IReadOnlyList<string> VendorList(string name) =>
        VendorOption(name) is { ValueKind: JsonValueKind.Array } items
            ? [.. items.EnumerateArray().Select(item => item.ToString())]
            : [];

    /// <summary>
    /// What follows the equals sign of a switch: empty if it has none, and null if the switch is absent.
    /// </summary>
    /// <param name="name">Without dashes.</param>
    internal string? ArgumentValue(string name) =>
        Arguments
            .Select(argument => argument.TrimStart('-').Split('=', 2))
            .Where(parts => parts[0] == name)
            .Select(parts => parts.ElementAtOrDefault(1) ?? "")
            .LastOrDefault();

    private static Capabilities Named(string browserName, string? argument)
    {
        var capabilities = new Capabilities(new JsonObject { ["browserName"] = browserName });
        return argument is null ? capabilities : capabilities.WithArguments(argument);
    }

    private Capabilities WithNested(string capability, string name, JsonNode value)
    {
        var options = this[capability] is { ValueKind: JsonValueKind.Object } existing
            ? JsonObject.Create(existing)!
            : [];
        options[name] = value;
        return With(capability, options);
    }
}
