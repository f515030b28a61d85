namespace TestKit;

/// <summary>Keeps Selenium Manager from downloading or reporting anything, however the tests were started.</summary>
public static class Offline
{
    public static void Enforce()
    {
        Environment.SetEnvironmentVariable("SE_OFFLINE", "true");
        Environment.SetEnvironmentVariable("SE_AVOID_STATS", "true");

        // Playwright then finds none of its own builds, so the tests are alike on every machine.
        Environment.SetEnvironmentVariable(
            "PLAYWRIGHT_BROWSERS_PATH",
            Path.Combine(AppContext.BaseDirectory, "no-browsers")
        );
    }
}
