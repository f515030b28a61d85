namespace Fluent.Browser.Drivers.Appium;

/// <summary>
/// An action that only an app has, such as a swipe. The package for devices knows how each platform does it.
/// </summary>
internal sealed record NativeGesture(Func<AppElement, CancellationToken, Task> PerformAsync) : ElementAction;
