namespace SmokeTests;

/// <summary>
/// A browser that nothing is attached to. It has what a desktop would give it, a mouse, and is kept off the network.
/// </summary>
internal static class PlainBrowser
{
    public static ProcessGroup StartChromium(string url, params string[] arguments)
    {
        var group = new ProcessGroup();
        group.Start([
            "sh",
            "-c",
            """exec "${CHROME_BIN:-$(command -v chromium || command -v google-chrome)}" "$@" """,
            "chromium",
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
            "--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4",
            $"--user-data-dir={group.Folder}/profile",
            .. arguments,
            url,
        ]);
        return group;
    }

    public static ProcessGroup StartFirefox(string url)
    {
        var group = new ProcessGroup();
        var profile = Directory.CreateDirectory(Path.Combine(group.Folder, "profile")).FullName;

        // Whatever is not for loopback goes to a proxy that is not there.
        File.WriteAllText(
            Path.Combine(profile, "user.js"),
            $"""
            user_pref("ui.primaryPointerCapabilities", 6);
            user_pref("ui.allPointerCapabilities", 6);
            user_pref("network.proxy.type", 1);
            user_pref("network.proxy.socks", "127.0.0.1");
            user_pref("network.proxy.socks_port", {Ports.Free()});
            user_pref("network.proxy.failover_direct", false);
            user_pref("network.proxy.allow_bypass", false);
            user_pref("network.dns.disabled", true);
            user_pref("app.update.disabledForTesting", true);
            user_pref("browser.aboutwelcome.enabled", false);
            user_pref("datareporting.policy.dataSubmissionEnabled", false);
            """
        );
        group.Start([
            "sh",
            "-c",
            """exec "${FIREFOX_BIN:-$(command -v firefox || command -v firefox-esr)}" "$@" """,
            "firefox",
            "-headless",
            "--no-remote",
            "--profile",
            profile,
            url,
        ]);
        return group;
    }
}
