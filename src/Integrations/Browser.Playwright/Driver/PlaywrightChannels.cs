namespace Fluent.Browser.Playwright;

/// <summary>Channels from pages, as Playwright's bindings.</summary>
internal sealed class PlaywrightChannels(PlaywrightDriver driver) : IPageChannels
{
    public async Task OpenChannelAsync(string name, Action<IFrame, string> receive, CancellationToken cancellationToken)
    {
        var binding = await driver
            .Host.CallAsync(
                "BrowserContext.exposeBinding",
                name,
                () => driver.Context.ExposeBindingAsync<string>(name, OnCalled),
                cancellationToken
            )
            .ConfigureAwait(false);
        driver.UndoAtEnd(binding);

        void OnCalled(BindingSource source, string text) =>
            receive(new PlaywrightFrame(driver.WindowOf(source.Page), source.Frame), text);
    }
}
