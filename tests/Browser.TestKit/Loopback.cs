namespace TestKit;

/// <summary>Browsers that can reach nothing but this machine.</summary>
public static class Loopback
{
    public static Capabilities Chrome { get; } = Confined(Capabilities.Chrome());

    public static Capabilities HeadlessShell { get; } = Confined(Capabilities.ChromeHeadlessShell());

    private static Capabilities Confined(Capabilities chromium) =>
        chromium.WithArguments(
            "--disable-gpu",
            "--disable-quic",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"
        );
}
