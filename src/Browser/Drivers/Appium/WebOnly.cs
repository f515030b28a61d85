namespace Fluent.Browser.Drivers.Appium;

/// <summary>The refusal of what only a page can do.</summary>
internal static class WebOnly
{
    /// <param name="what">Completes "… cannot".</param>
    public static UnsupportedCommandException Error(
        string what,
        string advice = "A web view can, after SwitchContextAsync."
    ) => new($"A native app cannot {what}. {advice}");
}
