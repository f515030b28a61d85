using System.Collections.Concurrent;
using Fluent.Browser.Drivers.WebDriver;

namespace Fluent.Browser.Drivers.Appium;

/// <summary>An app's own screen, as a window with one frame and no page.</summary>
internal sealed class AppScreen(Cursor cursor, AppPlatform platform) : INativeScreen, IFrame
{
    public AppPlatform Platform => platform;

    public Cursor Cursor => cursor;

    public DriverHost Host => cursor.Session.Host;

    public TouchInput Input { get; } = new(cursor);

    /// <summary>What pictures paint over, by the id of the matcher that asked.</summary>
    public ConcurrentDictionary<string, Rect[]> Masks { get; } = new();

    public IFrame Top => this;

    public IQueryEngine Engine => new AppEngine(this);

    public Task<JsonElement> SendAsync(string command, JsonObject? parameters, CancellationToken cancellationToken) =>
        cursor.SendInTurnAsync(command, parameters, cancellationToken);

    public async Task<string> GetSourceAsync(CancellationToken cancellationToken) =>
        (await SendAsync("getPageSource", null, cancellationToken).ConfigureAwait(false)).AsText("getPageSource");

    public async Task<Rect> GetBoundsAsync(CancellationToken cancellationToken)
    {
        var size = await GetSizeAsync(cancellationToken).ConfigureAwait(false);
        return new Rect(0, 0, size.Width, size.Height);
    }

    public async Task<WindowSize> GetSizeAsync(CancellationToken cancellationToken)
    {
        var command = cursor.Session.Dialect == Dialect.W3C ? "getWindowRect" : "getWindowSize";
        var size = (await SendAsync(command, null, cancellationToken).ConfigureAwait(false)).Expect(
            JsonValueKind.Object,
            command
        );
        return new WindowSize((int)size.Number("width"), (int)size.Number("height"));
    }

    public async Task<byte[]> CaptureAsync(Rect? area, CancellationToken cancellationToken)
    {
        var png = (await SendAsync("takeScreenshot", null, cancellationToken).ConfigureAwait(false)).AsBytes(
            "takeScreenshot"
        );
        if (area is null && Masks.IsEmpty)
        {
            return png;
        }

        var bounds = await GetBoundsAsync(cancellationToken).ConfigureAwait(false);
        return Camera.Crop(png, bounds, area ?? bounds, Masks.Values.SelectMany(masks => masks));
    }

    public Task SendInputAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) =>
        Input.SendAsync(SystemKeys.Resolve(steps, cursor.Session.Granted.Platform), cancellationToken);

    public Task TraverseHistoryAsync(int step, CancellationToken cancellationToken) =>
        step < 0 ? SendAsync("back", null, cancellationToken) : throw WebOnly.Error("go forward");

    public Task BringToFrontAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public ValueTask<string> GetHandleAsync(CancellationToken cancellationToken) => throw WebOnly.Error("have windows");

    public Task NavigateAsync(string url, CancellationToken cancellationToken) =>
        throw WebOnly.Error("navigate", "OpenDeepLinkAsync opens a URL on the device.");

    public Task ReloadAsync(CancellationToken cancellationToken) => throw WebOnly.Error("be refreshed");

    public Task SetSizeAsync(WindowSize size, CancellationToken cancellationToken) =>
        throw WebOnly.Error("be resized", "SetOrientationAsync turns its screen.");

    public Task SetViewportAsync(int width, int height, CancellationToken cancellationToken) =>
        SetSizeAsync(new(width, height), cancellationToken);

    public Task<byte[]> PrintAsync(PdfOptions options, CancellationToken cancellationToken) =>
        throw WebOnly.Error("be printed");

    public Task CloseAsync(CancellationToken cancellationToken) =>
        throw WebOnly.Error("close a window", "CloseAppAsync ends the app.");

    public Task<string> AskAsync(string request, CancellationToken cancellationToken) =>
        throw WebOnly.Error("run scripts");

    public Task<string> EvaluateAsync(string expression, CancellationToken cancellationToken) =>
        throw WebOnly.Error("run scripts");

    public Task<IFrame> EnterAsync(string node, CancellationToken cancellationToken) =>
        throw WebOnly.Error("have frames");

    public Task SetFilesAsync(string node, IReadOnlyList<string> paths, CancellationToken cancellationToken) =>
        throw WebOnly.Error("take an upload");
}
