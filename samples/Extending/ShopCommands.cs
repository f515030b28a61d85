namespace Extending;

public static class ShopCommands
{
    // begin-snippet: element-commands
    public static ClientFactory WithShopCommands(this ClientFactory factory) =>
        factory
            .WithCommand("clickIfDisplayed", async (IElement element) =>
            {
                var isDisplayed = await element.IsDisplayedAsync();
                if (isDisplayed)
                {
                    await element.ClickAsync();
                }

                return isDisplayed;
            })
            .WithCommand("setValueAndVerify", async (IElement element, string value) =>
            {
                await element.SetValueAsync(value);
                if (await element.GetValueAsync() is var actual && actual != value)
                {
                    throw new BrowserException($"{element} holds \"{actual}\", and not \"{value}\".");
                }
            });

    public static Task<bool> ClickIfDisplayedAsync(this IElement element) =>
        element.CallAsync<bool>("clickIfDisplayed");

    public static Task SetValueAndVerifyAsync(this IElement element, string value) =>
        element.CallAsync("setValueAndVerify", value);

    // end-snippet

    // begin-snippet: overwrite
    public static ClientFactory WithScreenshotOnFailedClick(this ClientFactory factory, string path) =>
        factory.WithOverwrite("click", async (call, next) =>
        {
            try
            {
                return await next(call);
            }
            catch (WaitTimeoutException)
            {
                await call.Browser.ScreenshotAsync(new() { Path = path });
                throw;
            }
        });
    // end-snippet
}
