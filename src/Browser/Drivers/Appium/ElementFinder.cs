using System.Diagnostics;
using Fluent.Browser.Drivers.WebDriver;

namespace Fluent.Browser.Drivers.Appium;

/// <summary>
/// One request for elements, and what came of it. A chain's look-ups are also events, which it waits for.
/// </summary>
/// <param name="Scope">The element that it looked inside, or null for the whole screen.</param>
/// <param name="Duration">The server's time, without the wait for a turn.</param>
internal sealed record Lookup(
    AppScreen Screen,
    Locator Locator,
    AppElement? Scope,
    bool All,
    IReadOnlyList<AppElement> Found,
    TimeSpan Duration
);

/// <summary>Asks the server for elements.</summary>
internal static class ElementFinder
{
    private const string ScopeSetting = "limitXPathContextScope";

    /// <param name="all">Whether to find every match. A server can stop at the first, which is faster.</param>
    public static Task<Lookup> FindAsync(
        this AppScreen screen,
        Locator locator,
        AppElement? scope,
        bool all,
        CancellationToken cancellationToken
    ) => screen.Cursor.TakeTurnAsync(() => LookUpAsync(screen, locator, scope, all), cancellationToken);

    /// <summary>
    /// Follows an XPath from an element. The drivers for iOS and Android see nothing around that element, unless a
    /// setting is off.
    /// </summary>
    public static Task<Lookup> FindRelativesAsync(
        this AppScreen screen,
        AppElement element,
        string xpath,
        bool all,
        CancellationToken cancellationToken
    )
    {
        return screen.Cursor.TakeTurnAsync(FindAsync, cancellationToken);

        async Task<Lookup> FindAsync()
        {
            var isLimited =
                screen.Platform != AppPlatform.Other
                && (await screen.Cursor.SendAsync("getSettings").ConfigureAwait(false)).Find(ScopeSetting)?.ValueKind
                    != JsonValueKind.False;
            if (isLimited)
            {
                await LimitAsync(false).ConfigureAwait(false);
            }

            try
            {
                return await LookUpAsync(screen, new(Locator.XPath, xpath), element, all).ConfigureAwait(false);
            }
            finally
            {
                if (isLimited)
                {
                    await LimitAsync(true).ConfigureAwait(false);
                }
            }
        }

        Task LimitAsync(bool limit) =>
            screen.Cursor.SendAsync(
                "updateSettings",
                new() { ["settings"] = new JsonObject { [ScopeSetting] = limit } }
            );
    }

    private static async Task<Lookup> LookUpAsync(AppScreen screen, Locator locator, AppElement? scope, bool all)
    {
        var command = $"findElement{(all ? "s" : "")}{(scope is null ? "" : "FromElement")}";
        var parameters = new JsonObject
        {
            ["using"] = locator.Strategy,
            ["value"] = locator.Value,
            ["elementId"] = scope?.Id,
        }.WithoutNulls();
        var started = Stopwatch.GetTimestamp();
        JsonElement[] found;
        try
        {
            var reply = await screen.Cursor.SendAsync(command, parameters).ConfigureAwait(false);
            found = all ? [.. reply.AsItems(command)] : [reply];
        }
        catch (ProtocolException error) when (error.Error == ErrorCodes.NoSuchElement)
        {
            found = [];
        }

        return new Lookup(screen, locator, scope, all, [.. found.Select(Read)], Stopwatch.GetElapsedTime(started));

        AppElement Read(JsonElement reference) =>
            new(
                screen,
                ElementReference.IdOf(reference)
                    ?? throw new ProtocolException(
                        ProtocolException.UnknownError,
                        $"{command} failed: the reply's value is not an element."
                    )
            );
    }
}
