namespace Fluent.Browser.Mobile;

/// <summary>What an app on a device is doing. The numbers are Appium's.</summary>
public enum AppState
{
    /// <summary>It is not on the device.</summary>
    NotInstalled = 0,

    /// <summary>It is installed, and has no process.</summary>
    NotRunning = 1,

    /// <summary>It is in the background, and paused.</summary>
    Suspended = 2,

    /// <summary>It runs in the background.</summary>
    Background = 3,

    /// <summary>It is on the screen.</summary>
    Foreground = 4,
}
