namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Writes a file on the device.</summary>
    /// <param name="devicePath">
    /// Such as <c>/sdcard/Download/list.csv</c>, or <c>@com.example.shop:documents/list.csv</c> inside an iOS app.
    /// </param>
    /// <example><code>
    /// await phone.PushFileAsync("/sdcard/Download/list.csv", await File.ReadAllBytesAsync("list.csv"));
    /// </code></example>
    public static Task PushFileAsync(
        this IBrowser app,
        string devicePath,
        byte[] content,
        CancellationToken cancellationToken = default
    ) => RunAsync(app, [devicePath, content], cancellationToken);

    /// <summary>Reads a file from the device.</summary>
    /// <inheritdoc cref="PushFileAsync" path="/param[@name='devicePath']"/>
    public static Task<byte[]> PullFileAsync(
        this IBrowser app,
        string devicePath,
        CancellationToken cancellationToken = default
    ) => RunAsync<byte[]>(app, [devicePath], cancellationToken);
}

internal static partial class DeviceCommands
{
    public static Task PushFileAsync(
        BrowserTarget app,
        string devicePath,
        byte[] content,
        CancellationToken cancellationToken
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(devicePath);
        var data = Convert.ToBase64String(content);
        return AppiumDevice
            .Of(app)
            .CallAsync(
                "pushFile",
                new() { ["remotePath"] = devicePath, ["payload"] = data },
                "pushFile",
                new() { ["path"] = devicePath, ["data"] = data },
                cancellationToken
            );
    }

    public static async Task<byte[]> PullFileAsync(
        BrowserTarget app,
        string devicePath,
        CancellationToken cancellationToken
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(devicePath);
        return (
            await AppiumDevice
                .Of(app)
                .CallAsync(
                    "pullFile",
                    new() { ["remotePath"] = devicePath },
                    "pullFile",
                    new() { ["path"] = devicePath },
                    cancellationToken
                )
                .ConfigureAwait(false)
        ).AsBytes("pullFile");
    }
}
