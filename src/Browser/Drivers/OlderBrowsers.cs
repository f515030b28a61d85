namespace Fluent.Browser.Drivers;

/// <summary>
/// Lets a session start in a browser that lacks a command, and says so, with the version, when that is needed.
/// </summary>
internal static class OlderBrowsers
{
    private const string UnknownCommand = "unknown command";

    public static bool MeansCommandIsMissing(this ProtocolException error) =>
        error.Error is UnknownCommand or "unsupported operation";

    /// <summary>Awaits a command that a session can do without.</summary>
    /// <returns>False if the browser does not have it.</returns>
    public static async Task<bool> IsKnownAsync(this Task sent)
    {
        try
        {
            await sent.ConfigureAwait(false);
            return true;
        }
        catch (ProtocolException error) when (error.MeansCommandIsMissing())
        {
            return false;
        }
    }

    /// <summary>Awaits a reply, and adds the browser's version to the refusal of an unknown command.</summary>
    public static async Task<JsonElement> NamingVersionAsync(
        this Task<JsonElement> reply,
        IDriver driver,
        string method
    )
    {
        try
        {
            return await reply.ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error == UnknownCommand)
        {
            var message = $"{error.Message} ({driver.Capabilities} does not have {method})";
            throw new ProtocolException(error.Error, message, error);
        }
    }

    /// <param name="what">Completes "… cannot".</param>
    /// <param name="missing">The command or the parameter that it takes.</param>
    public static UnsupportedCommandException TooOldTo(this IDriver driver, string what, string missing) =>
        new($"{driver.Capabilities} cannot {what}, since it does not have {missing}. Use a newer version.");
}
