namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Changes the device, colour scheme, locale, time zone, position or permissions for all of the session's windows.
    /// A page may need a reload to notice.
    /// </summary>
    /// <exception cref="ArgumentException">The browser knows no such time zone, locale or permission.</exception>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>
    /// await browser.EmulateAsync(new() { ColorScheme = ColorScheme.Dark, TimeZone = "Asia/Tokyo" });
    /// </code></example>
    Task EmulateAsync(Emulation emulation, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static async Task EmulateAsync(
        BrowserTarget browser,
        Emulation emulation,
        CancellationToken cancellationToken
    )
    {
        var emulator = browser.Session.Driver.Require<IEmulation>("emulate its surroundings");
        await CheckAsync("locale", emulation.Locale, new(Locale: emulation.Locale)).ConfigureAwait(false);
        await CheckAsync("time zone", emulation.TimeZone, new(TimeZone: emulation.TimeZone)).ConfigureAwait(false);
        await emulator.EmulateAsync(emulation, cancellationToken).ConfigureAwait(false);

        // Browsers do not always refuse a name that they do not know.
        async Task CheckAsync(string what, string? name, Operation.KnowsRegion question)
        {
            if (
                name is not null
                && !(
                    await browser
                        .Session.Queries.RunAsync(Query.Root, question, cancellationToken)
                        .ConfigureAwait(false)
                ).Value.GetBoolean()
            )
            {
                throw new ArgumentException($"The browser knows no {what} \"{name}\".", nameof(emulation));
            }
        }
    }
}
