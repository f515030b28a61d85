namespace Fluent.Browser.Drivers.Bidi;

/// <summary>Gives a pop-up the size that it asks for, where the session's viewport would be put on it.</summary>
internal sealed class BidiPopUps(BidiDriver driver)
{
    public const string Channel = "fluent-browser:pop-up";

    private Device? _device;

    // Touched by the reading thread alone.
    private Device? _asked;

    public async Task WatchAsync(Device device, CancellationToken cancellationToken)
    {
        if (Interlocked.Exchange(ref _device, device) is not null)
        {
            return;
        }

        var script = new JsonObject
        {
            ["functionDeclaration"] = $"send => {PageScriptSource.Function("reportPopUps", "pop-ups")}(send)",
            ["arguments"] = new JsonArray(BidiChannels.ArgumentFor(Channel)),
        };
        var events = new JsonObject { ["events"] = new JsonArray("script.message") };
        await Task.WhenAll(
                driver.ConfigureAsync("session.subscribe", events, cancellationToken),
                driver.ConfigureAsync("script.addPreloadScript", script, cancellationToken)
            )
            .ConfigureAwait(false);
    }

    public void OnAskedFor(string features) => _asked = PopUpSize.Of(features, _device);

    public void OnOpened(BidiWindow window)
    {
        if (Interlocked.Exchange(ref _asked, null) is { } size)
        {
            var sizing = window.SetViewportAsync(size.Width, size.Height, driver.Host.Closed);
            sizing.IgnoreFailure();
            driver.HoldUntil(sizing.WaitAsync(Deadline.Grace / 2));
        }
    }
}
