namespace Fluent.Browser.Port;

/// <summary>Really hides a window, so that it stays hidden across navigations.</summary>
internal interface IVisibility
{
    /// <summary>It may end before the page has heard of it.</summary>
    Task SetVisibleAsync(IWindow window, bool isVisible, CancellationToken cancellationToken);
}
