namespace Fluent.Browser.Port;

/// <summary>
/// Asks a driver for what only some protocols can do. Each such ability holds for all of the session's windows and
/// frames, present and future.
/// </summary>
internal static class DriverFeatures
{
    /// <param name="what">Completes "… cannot".</param>
    /// <param name="able">The back ends that can.</param>
    public static T Require<T>(this IDriver driver, string what, string able = "DevTools, BiDi or Playwright")
        where T : class => driver.Feature<T>() ?? throw driver.Cannot(what, able);

    /// <inheritdoc cref="Require"/>
    public static UnsupportedCommandException Cannot(this IDriver driver, string what, string able) =>
        new($"This session, over {driver.Protocol}, cannot {what}. A session over {able} can.");
}
