namespace Fluent.Browser.Port;

/// <summary>Each browser's own settings for a fake camera and microphone, and for calls within one machine.</summary>
internal static class FakeMedia
{
    /// <summary>For Chromium.</summary>
    public static IReadOnlyList<string> Arguments { get; } =
    [
        "--use-fake-device-for-media-stream",
        "--use-fake-ui-for-media-stream",
        "--allow-loopback-in-peer-connection",
        // Or a peer's address is a name that only multicast can resolve.
        "--disable-features=WebRtcHideLocalIpsWithMdns",
    ];

    /// <summary>For Firefox. The user's own preferences win.</summary>
    public static JsonObject AddPreferencesTo(JsonElement? own)
    {
        var preferences = own is { ValueKind: JsonValueKind.Object } given ? JsonObject.Create(given)! : [];
        preferences.TryAdd("media.navigator.streams.fake", true);
        preferences.TryAdd("media.navigator.permission.disabled", true);
        preferences.TryAdd("media.peerconnection.ice.loopback", true);
        preferences.TryAdd("media.peerconnection.ice.obfuscate_host_addresses", false);
        return preferences;
    }
}
