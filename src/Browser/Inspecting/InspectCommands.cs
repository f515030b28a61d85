using Fluent.Browser.Inspecting;

[assembly: BuiltInCommands(CommandOwner.Browser, typeof(InspectCommands))]

namespace Fluent.Browser.Inspecting;

/// <summary>The body of <see cref="IBrowser.InspectAsync"/>.</summary>
internal static class InspectCommands
{
    [Traits(CommandTraits.OnlyReads | CommandTraits.Yields)]
    public static Task InspectAsync(BrowserTarget browser, CancellationToken cancellationToken) =>
        Inspection.PauseAsync([InspectedUser.Of(null, browser.Browser)], failure: null, cancellationToken);
}
