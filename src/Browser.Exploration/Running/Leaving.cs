namespace Fluent.Browser.Exploration;

/// <summary>A page with unsaved work may ask before it is left, and a run must leave it all the same.</summary>
internal static class Leaving
{
    /// <summary>Says yes to that question until the result is disposed.</summary>
    public static IDisposable Consent(IBrowser browser) =>
        browser.On<DialogOpened>(dialog =>
            dialog.Kind == DialogKind.BeforeUnload ? dialog.AcceptAsync() : Task.CompletedTask
        );
}
