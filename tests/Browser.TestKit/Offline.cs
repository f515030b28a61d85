namespace TestKit;

/// <summary>Keeps Selenium Manager from downloading or reporting anything, however the tests were started.</summary>
public static class Offline
{
    public static void Enforce()
    {
        Environment.SetEnvironmentVariable("SE_OFFLINE", "true");
        Environment.SetEnvironmentVariable("SE_AVOID_STATS", "true");
    }
}
