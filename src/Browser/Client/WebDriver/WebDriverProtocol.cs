using System.Collections.Concurrent;
using Fluent.Browser.Drivers.WebDriver;
using Nito.Disposables;

namespace Fluent.Browser.Client;

/// <summary>Runs a user's protocol commands through the pipeline.</summary>
internal sealed class WebDriverProtocol(BrowserTarget browser) : IWebDriverProtocol
{
    public const string Prefix = "WebDriver.";

    private readonly ConcurrentDictionary<string, WebDriverEndpoint> _defined = new(CommandName.Comparer);
    private readonly ConcurrentDictionary<string, bool> _warned = new();

    private WebDriverDriver Driver =>
        browser.Session.Driver.Feature<WebDriverDriver>()
        ?? throw new UnsupportedCommandException(
            $"This session, over {browser.Protocol}, has no WebDriver server to send protocol commands to. "
                + "Start one with RemoteOptions.Protocol set to WebDriver, or with a Server."
        );

    /// <exception cref="UnsupportedCommandException">The session has no server.</exception>
    public IWebDriverProtocol IfServed()
    {
        _ = Driver;
        return this;
    }

    public async Task<JsonNode?> SendAsync(
        string command,
        object? parameters = null,
        CancellationToken cancellationToken = default
    ) =>
        Values.ResultAs<JsonNode?>(
            Prefix + command,
            await CallAsync(command, [parameters], cancellationToken).ConfigureAwait(false)
        );

    public IDisposable Define(WebDriverEndpoint endpoint)
    {
        ArgumentNullException.ThrowIfNull(endpoint);
        var name = CommandName.Of(endpoint.Name);
        return _defined.TryAdd(name, endpoint)
            ? Disposable.Create(() => _defined.TryRemove(name, out _))
            : throw new ArgumentException($"The WebDriver command \"{name}\" is already defined.", nameof(endpoint));
    }

    /// <param name="command">Without the prefix.</param>
    public async Task<object?> CallAsync(
        string command,
        IReadOnlyList<object?> arguments,
        CancellationToken cancellationToken
    )
    {
        var name = CommandName.Of(command);
        var endpoint = _defined.GetValueOrDefault(name) ?? EndpointTable.Get(name, Driver.Session.Dialect);
        var result = await browser
            .RunAsync(
                Prefix + endpoint.Name,
                arguments,
                (call, token) => RunAsync(endpoint, call.Arguments, token),
                cancellationToken
            )
            .ConfigureAwait(false);

        // Only now, since closing fails every command that is still running.
        if (Driver.Session.IsGone)
        {
            browser.Session.Lifetime.Close("it was deleted");
        }

        return result;
    }

    private static JsonObject ToJson(WebDriverEndpoint endpoint, IReadOnlyList<object?> arguments)
    {
        try
        {
            return arguments is [] or [null] ? []
                : arguments is [var parameters]
                && Values.ToJson(parameters, out var elements) is JsonObject json
                && elements.Count == 0
                    ? json
                : throw new NotSupportedException(
                    "it takes one object of plain data, with an element as its WebDriver reference."
                );
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new ArgumentException(
                $"{endpoint.Name} cannot take these parameters: {error.Message}",
                nameof(arguments),
                error
            );
        }
    }

    private async Task<object?> RunAsync(
        WebDriverEndpoint endpoint,
        IReadOnlyList<object?> arguments,
        CancellationToken cancellationToken
    )
    {
        var request = Driver.Session.Bind(endpoint, ToJson(endpoint, arguments));
        if (endpoint.IsDeprecated && _warned.TryAdd(endpoint.Name, true))
        {
            browser.Session.Logger.Deprecated(
                endpoint.Name,
                endpoint.Successor is { } successor ? $" Its successor is {successor}." : ""
            );
        }

        var value = await Driver
            .SendForUserAsync(request, browser.Session.Window, cancellationToken)
            .ConfigureAwait(false);
        var result =
            value.ValueKind == JsonValueKind.Undefined
                ? null
                : JsonNode.Parse(value.GetRawText(), documentOptions: new() { MaxDepth = Json.MaxDepth });
        ElementReference.Complete(result);
        return result;
    }
}
