using Fluent.Browser;

namespace Chat;

/// <summary>
/// The chat's own commands. An extension method over <c>CallAsync</c> gives each a method of its own.
/// </summary>
public static class ChatCommands
{
    public static ClientFactory Factory { get; } =
        ClientFactory.Default.WithCommand("loginAs", async (IBrowser browser, string name) =>
        {
            await browser.NavigateAsync("/");
            await browser.Find("#login").Find("input").SetValueAsync(name);
            await browser.Find("button=Join").ClickAsync();
            await browser.Find("#room").WaitForDisplayedAsync();
        });

    public static Task LoginAsAsync(this IBrowser browser, string name) => browser.CallAsync("loginAs", name);
}
