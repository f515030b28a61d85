using System.Collections.Concurrent;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>Channels from pages, as BiDi's channel values.</summary>
internal sealed class BidiChannels(BidiDriver driver) : IPageChannels
{
    private readonly ConcurrentDictionary<string, Action<IFrame, string>> _receivers = new();

    /// <summary>A script's argument that becomes a function which sends to a channel.</summary>
    public static JsonObject ArgumentFor(string channel) =>
        new()
        {
            ["type"] = "channel",
            ["value"] = new JsonObject { ["channel"] = channel },
        };

    public Task OpenChannelAsync(string name, Action<IFrame, string> receive, CancellationToken cancellationToken) =>
        ConnectAsync(
            name,
            $"send => {{ globalThis[{Json.Quote(name)}] = text => send(`${{text}}`); }}",
            receive,
            cancellationToken
        );

    /// <param name="function">Runs in every document, present and future, and gets the function that sends.</param>
    public async Task ConnectAsync(
        string name,
        string function,
        Action<IFrame, string> receive,
        CancellationToken cancellationToken
    )
    {
        _receivers[name] = receive;
        await driver
            .ConfigureAsync(
                "session.subscribe",
                new() { ["events"] = new JsonArray("script.message") },
                cancellationToken
            )
            .ConfigureAwait(false);
        await driver
            .ConfigureAsync("script.addPreloadScript", Installer(name, function), cancellationToken)
            .ConfigureAwait(false);
        await Task.WhenAll(
                driver
                    .Browser.FramesOf(driver)
                    .Select(frame => InstallInAsync(frame, Installer(name, function), cancellationToken))
            )
            .ConfigureAwait(false);
    }

    public void OnMessage(BidiFrame frame, JsonElement message)
    {
        if (_receivers.TryGetValue(message.Text("channel"), out var receive))
        {
            receive(frame, message.GetProperty("data").Text("value"));
        }
    }

    private static JsonObject Installer(string name, string function) =>
        new() { ["functionDeclaration"] = function, ["arguments"] = new JsonArray(ArgumentFor(name)) };

    private static async Task InstallInAsync(BidiFrame frame, JsonObject call, CancellationToken cancellationToken)
    {
        call["target"] = new JsonObject { ["context"] = frame.Context };
        call["awaitPromise"] = false;
        try
        {
            await frame.SendAsync("script.callFunction", call, cancellationToken).ConfigureAwait(false);
        }
        catch (BrowserException error) when (error.MeansPageIsGone())
        {
            // Its successor gets the preload script.
        }
    }
}
