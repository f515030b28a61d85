using System.Xml.XPath;

namespace MobileTests;

/// <summary>
/// An XML document behind a mock server, for what Appium's fake driver lacks: platforms, iOS selectors, and screens
/// that change.
/// </summary>
internal sealed class SimulatedApp : IAsyncDisposable
{
    private const string ElementKey = "element-6066-11e4-a52e-4f735466cecf";

    private readonly List<XElement> _known = [];

    private SimulatedApp(MockDriver driver, string xml)
    {
        (Driver, Root) = (
            driver,
            XDocument
                .Parse(
                    xml.Replace("<_", "<XCUIElementType", StringComparison.Ordinal)
                        .Replace("</_", "</XCUIElementType", StringComparison.Ordinal)
                )
                .Root!
        );
        driver.Reply("findElement", request => First(Find(Root, request)));
        driver.Reply("findElements", request => All(Find(Root, request)));
        On("findElementFromElement", (scope, request) => First(Find(scope, request)));
        On("findElementsFromElement", (scope, request) => All(Find(scope, request)));
        Read("isElementDisplayed", element => (string?)element.Attribute("visible") != "false");
        Read("isElementEnabled", element => (string?)element.Attribute("enabled") != "false");
        Read("isElementSelected", element => (string?)element.Attribute("selected") == "true");
        Read("getElementTagName", element => element.Name.LocalName);
        Read("getElementText", element =>
            (string?)(element.Attribute("value") ?? element.Attribute("label") ?? element.Attribute("text")) ?? ""
        );
        Read("getElementRect", element => new
        {
            x = (int?)element.Attribute("x") ?? 100,
            y = (int?)element.Attribute("y") ?? 200,
            width = 200,
            height = 100,
        });
        On("getElementAttribute", (element, request) =>
            MockDriverReply.Value((string?)element.Attribute((string)request.Parameters["name"]!))
        );
        On("elementClick", (element, _) => Done(() => Tap(element)));
        driver.Reply("getPageSource", _ => MockDriverReply.Value($"<AppiumAUT>{Root}</AppiumAUT>"));
        driver.Reply(
            "getWindowRect",
            MockDriverReply.Value(
                new
                {
                    x = 0,
                    y = 0,
                    width = 400,
                    height = 800,
                }
            )
        );
    }

    public MockDriver Driver { get; }

    public XElement Root { get; }

    public IBrowser App { get; private set; } = null!;

    public RecordingLogger Logger { get; } = new();

    public List<XElement> Tapped { get; } = [];

    public XElement this[string name] =>
        Root.DescendantsAndSelf().Single(element => (string?)element.Attribute("name") == name);

    /// <param name="xml">In it, <c>_</c> before a tag stands for <c>XCUIElementType</c>.</param>
    public static async Task<SimulatedApp> StartAsync(string xml, Capabilities? capabilities = null)
    {
        var simulated = new SimulatedApp(await MockDriver.StartAsync(), xml);
        simulated.App = await MobileRemote.StartAsync(
            simulated.Driver.Address,
            capabilities ?? MobileCapabilities.Ios(),
            new() { LoggerFactory = simulated.Logger }
        );
        return simulated;
    }

    /// <summary>
    /// The parameters of each request for a command, as JSON with single quotes and without the session.
    /// </summary>
    public List<string> Sent(string command) =>
        [
            .. Driver
                .Requests.Where(request => request.Command == command)
                .Select(request =>
                    new JsonObject(
                        request
                            .Parameters.Where(field => field.Key != "sessionId")
                            .Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone()))
                    )
                        .ToJsonString()
                        .Replace('"', '\'')
                ),
        ];

    /// <summary>Changes the screen once the session has had this many answers to a command.</summary>
    public void After(int count, string command, Action change) =>
        App.On<ProtocolResponse>(response =>
        {
            if (response.Command == command && --count == 0)
            {
                change();
            }
        });

    public async ValueTask DisposeAsync()
    {
        await App.DisposeAsync();
        await Driver.DisposeAsync();
    }

    private static MockDriverReply Done(Action work)
    {
        work();
        return MockDriverReply.Value(null);
    }

    private static List<XElement> Find(XElement scope, MockDriverRequest request) =>
        ((string)request.Parameters["using"]!, (string)request.Parameters["value"]!) switch
        {
            ("xpath", var xpath) => [.. scope.XPathSelectElements(xpath)],
            ("class name", var name) => [.. scope.Descendants(name)],
            var (strategy, value) => AgentOracle.Find(scope, strategy, value),
        };

    private void Tap(XElement element)
    {
        Tapped.Add(element);
        if (element.Name == "XCUIElementTypeSwitch")
        {
            element.SetAttributeValue("value", 1 - (int)element.Attribute("value")!);
        }
    }

    private string IdOf(XElement element)
    {
        _known.AddRange(_known.Contains(element) ? [] : [element]);
        return $"e{_known.IndexOf(element)}";
    }

    private MockDriverReply First(List<XElement> found) =>
        found.Count == 0 ? MockDriverReply.Error("no such element") : MockDriverReply.Element(IdOf(found[0]));

    private MockDriverReply All(List<XElement> found) =>
        MockDriverReply.Value(
            new JsonArray([.. found.Select(element => new JsonObject { [ElementKey] = IdOf(element) })])
        );

    private void Read(string command, Func<XElement, object> read) =>
        On(command, (element, _) => MockDriverReply.Value(read(element)));

    private void On(string command, Func<XElement, MockDriverRequest, MockDriverReply> reply) =>
        Driver.Reply(command, request =>
            _known.Where((_, index) => $"e{index}" == (string?)request.Parameters["elementId"]).Single()
                is { Document: not null } element
                ? reply(element, request)
                : MockDriverReply.Error("stale element reference")
        );
}
