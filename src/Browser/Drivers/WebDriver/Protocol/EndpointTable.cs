namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// The rows of Endpoints.tsv, from which the typed methods and the mock driver's routes are derived too.
/// </summary>
internal static class EndpointTable
{
    // Where rows share a name, the first of these that has it wins.
    private static readonly string[] W3CProtocols = ["w3c", "grid", "chromium", "gecko", "appium"];
    private static readonly string[] JsonWireProtocols =
    [
        "jsonwire",
        "mobile-jsonwire",
        "chromium",
        "gecko",
        "appium",
        "grid",
    ];

    private static readonly WebDriverEndpoint[] Rows = Load();
    private static readonly Dictionary<string, WebDriverEndpoint> W3CByName = Index(Dialect.W3C);
    private static readonly Dictionary<string, WebDriverEndpoint> JsonWireByName = Index(Dialect.JsonWire);

    public static IReadOnlyList<WebDriverEndpoint> All => Rows;

    /// <summary>The rows that a dialect has, in their order of precedence.</summary>
    public static IEnumerable<WebDriverEndpoint> Of(Dialect dialect) =>
        (dialect == Dialect.W3C ? W3CProtocols : JsonWireProtocols).SelectMany(protocol =>
            Rows.Where(row => row.Protocol == protocol)
        );

    /// <param name="name">
    /// Such as <c>file</c>, or <c>chromium/file</c> for the row of one protocol, whatever the dialect.
    /// </param>
    public static WebDriverEndpoint? Find(string name, Dialect dialect) =>
        (dialect == Dialect.W3C ? W3CByName : JsonWireByName).GetValueOrDefault(name);

    /// <inheritdoc cref="Find"/>
    /// <exception cref="UnsupportedCommandException">The dialect has no such command.</exception>
    public static WebDriverEndpoint Get(string name, Dialect dialect) =>
        Find(name, dialect) ?? throw Missing(name, dialect);

    private static UnsupportedCommandException Missing(string name, Dialect dialect)
    {
        var (own, other) =
            dialect == Dialect.W3C
                ? (AutomationProtocol.WebDriver, AutomationProtocol.JsonWire)
                : (AutomationProtocol.JsonWire, AutomationProtocol.WebDriver);
        return Find(name, dialect == Dialect.W3C ? Dialect.JsonWire : Dialect.W3C) is { } elsewhere
            ? new(
                $"This session speaks {own}, which has no command \"{elsewhere.Name}\". "
                    + $"A session over {other} has "
                    + $"it.{(elsewhere.Successor is { } next ? $" Its successor is {next}." : "")}"
            )
            : new(
                "There is no WebDriver command "
                    + $"\"{name}\".{Spelling.Suggest(name, Of(dialect).Select(row => row.Name))} WebDriver.Define "
                    + "adds one of your own."
            );
    }

    private static Dictionary<string, WebDriverEndpoint> Index(Dialect dialect)
    {
        var byName = Rows.ToDictionary(row => $"{row.Protocol}/{row.Name}", StringComparer.OrdinalIgnoreCase);
        foreach (var row in Of(dialect))
        {
            byName.TryAdd(row.Name, row);
        }

        return byName;
    }

    private static WebDriverEndpoint[] Load()
    {
        using var reader = new StreamReader(typeof(EndpointTable).Assembly.GetManifestResourceStream("Endpoints.tsv")!);
        return
        [
            .. reader
                .ReadToEnd()
                .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Skip(1)
                .Select(line => Read(line.Split('\t'))),
        ];
    }

    private static WebDriverEndpoint Read(string[] cells)
    {
        var protocol = cells[0];
        var name = cells[1];
        var method = cells[2];
        var route = cells[3];
        var body = cells[4];
        var flags = cells[5].Split(' ');
        var successor = cells[6];
        return new WebDriverEndpoint(name, HttpMethod.Parse(method), route, body)
        {
            Protocol = protocol,
            IsRepeatable = flags.Contains("read"),
            IsForHub = flags.Contains("hub"),
            IsDeprecated = flags.Contains("deprecated"),
            Successor = successor.Length > 0 ? successor : null,
        };
    }
}
