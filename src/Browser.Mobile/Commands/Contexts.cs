namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Gives the context that commands go to: <c>NATIVE_APP</c>, or a web view's name.</summary>
    public static Task<string> GetContextAsync(this IBrowser app, CancellationToken cancellationToken = default) =>
        RunAsync<string>(app, [], cancellationToken);

    /// <summary>Gives the names of the contexts that the app has now.</summary>
    public static Task<IReadOnlyList<string>> GetContextsAsync(
        this IBrowser app,
        CancellationToken cancellationToken = default
    ) => RunAsync<IReadOnlyList<string>>(app, [], cancellationToken);

    /// <summary>
    /// Waits for a context, and sends later commands there. In a web view they use the page script and web selectors.
    /// An awaited element keeps its own context.
    /// </summary>
    /// <param name="name">
    /// Its whole name or, failing that, a part: <c>WEBVIEW</c> is the first web view, and <c>NATIVE_APP</c> the app
    /// itself.
    /// </param>
    /// <exception cref="WaitTimeoutException">No such context came. The message lists those that there are.</exception>
    /// <example><code>await phone.SwitchContextAsync("WEBVIEW");</code></example>
    public static Task SwitchContextAsync(
        this IBrowser app,
        string name,
        CancellationToken cancellationToken = default
    ) => RunAsync(app, [name], cancellationToken);
}

internal static partial class DeviceCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static Task<string> GetContextAsync(BrowserTarget app) =>
        Task.FromResult(AppiumDevice.Of(app).Driver.Cursor.Context!);

    // With the capability fullContextList, iOS describes each in an object.
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<IReadOnlyList<string>> GetContextsAsync(
        BrowserTarget app,
        CancellationToken cancellationToken
    ) =>
        [
            .. (
                await AppiumDevice.Of(app).SendAsync("getAppiumContexts", null, cancellationToken).ConfigureAwait(false)
            )
                .AsItems("getAppiumContexts")
                .Select(context => (context.Find("id") ?? context).ToString()),
        ];

    public static async Task SwitchContextAsync(BrowserTarget app, string name, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var deadline = new Deadline(app.Session.Timeouts.Wait);
        IReadOnlyList<string> open = [];

        // Listing web views is slow, and the app itself is always there.
        var found = name == AppDriver.NativeContext ? name : null;
        if (found is null && !await Retry.UntilAsync(IsThereAsync, deadline, cancellationToken).ConfigureAwait(false))
        {
            throw new WaitTimeoutException(
                $"No context was named \"{name}\" within {Deadline.Describe(deadline.Limit)}. There are: "
                    + $"{string.Join(", ", open)}."
            );
        }

        app.Session.Place = Place.TopOf(
            await AppiumDevice.Of(app).Driver.SwitchContextAsync(found!, cancellationToken).ConfigureAwait(false)
        );

        async Task<bool> IsThereAsync()
        {
            open = await GetContextsAsync(app, cancellationToken).ConfigureAwait(false);
            return (
                found = open.Contains(name)
                    ? name
                    : open.FirstOrDefault(context => context.Contains(name, StringComparison.Ordinal))
            )
                is not null;
        }
    }
}
