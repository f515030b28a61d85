using System.Text.RegularExpressions;
using Fluent.Browser.Drivers.WebDriver;

namespace Fluent.Browser;

/// <summary>A protocol command: a name for a route, and the fields of its body.</summary>
/// <example><code>
/// browser.WebDriver.Define(new WebDriverEndpoint(
///     "setBattery", HttpMethod.Post, "/session/:sessionId/acme/battery", "level:number charging?:boolean"));
/// </code></example>
public sealed partial class WebDriverEndpoint
{
    internal const string SessionVariable = "sessionId";

    /// <summary>Describes an endpoint of your own.</summary>
    /// <param name="name">What <see cref="IWebDriverProtocol.SendAsync"/> and hooks know it by.</param>
    /// <param name="method">Its HTTP method.</param>
    /// <param name="route">
    /// Its path under the server's. <c>:name</c> is a variable, and <c>:sessionId</c> is filled in for you.
    /// </param>
    /// <param name="body">
    /// Its fields, separated by spaces, each as <c>name:type</c>, or <c>name?:type</c> if it is optional. A type is
    /// <c>string</c>, <c>number</c>, <c>boolean</c>, <c>object</c>, <c>null</c> or <c>any</c>, with <c>[]</c> for an
    /// array, and <c>|</c> between alternatives.
    /// </param>
    /// <exception cref="ArgumentException">The route or a field is malformed.</exception>
    public WebDriverEndpoint(string name, HttpMethod method, string route, string body = "")
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(method);
        ArgumentNullException.ThrowIfNull(route);
        ArgumentNullException.ThrowIfNull(body);
        if (route is not ['/', ..] || route.Any(character => character is <= ' ' or > '~' or '#'))
        {
            throw new ArgumentException(
                $"The route \"{route}\" must start with a slash, and be escaped as in a URL.",
                nameof(route)
            );
        }

        Name = name;
        Method = method;
        Route = route;
        IsRepeatable = method == HttpMethod.Get;
        Fields =
        [
            .. body.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(declaration => EndpointField.Parse(declaration, nameof(body))),
        ];
    }

    /// <summary>The command's name, such as <c>getTitle</c>.</summary>
    public string Name { get; }

    /// <summary>Its HTTP method.</summary>
    public HttpMethod Method { get; }

    /// <summary>Its path, with variables.</summary>
    public string Route { get; }

    /// <summary>
    /// Whether sending it twice does no harm, so that it may be retried after any passing fault. By default a GET is.
    /// </summary>
    public bool IsRepeatable { get; init; }

    /// <summary>
    /// Whether its route starts at the server's root, and not under a base path such as <c>/wd/hub</c>.
    /// </summary>
    public bool IsForHub { get; init; }

    /// <summary>The part of the table that it is from, such as <c>w3c</c>. Empty for a user's.</summary>
    internal string Protocol { get; init; } = "";

    internal IReadOnlyList<EndpointField> Fields { get; }

    internal bool IsDeprecated { get; init; }

    internal string? Successor { get; init; }

    /// <summary>Shows the name, the method and the route.</summary>
    public override string ToString() => $"{Name} ({Method} {Route})";

    /// <summary>The route, with what <paramref name="valueOf"/> gives in place of each variable.</summary>
    internal string FillRoute(Func<string, string> valueOf) =>
        Variable().Replace(Route, match => valueOf(match.Groups[1].Value));

    [GeneratedRegex(@"(?<=[/=]):(\w+)")]
    private static partial Regex Variable();
}
