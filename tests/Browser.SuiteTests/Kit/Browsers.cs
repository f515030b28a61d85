namespace SuiteTests;

internal static class Browsers
{
    public static Capabilities Named(string name) => name == "firefox" ? Capabilities.Firefox() : Loopback.Chrome;

    public static Task<IBrowser> StartAsync(string name) =>
        Remote.StartAsync(Named(name), new() { WaitTimeout = TimeSpan.FromSeconds(30) });
}
