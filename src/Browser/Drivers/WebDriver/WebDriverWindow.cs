using Fluent.Browser.Drivers.DevTools;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>One of a server's windows.</summary>
internal sealed class WebDriverWindow : IWindow
{
    private readonly WindowInput _input;
    private Device? _viewport;
    private bool _isSetUp;

    /// <param name="handle">Null for the first window, until it has been asked for.</param>
    public WebDriverWindow(WebDriverDriver driver, string? handle)
    {
        Driver = driver;
        Handle = handle;
        TopFrame = new WebDriverFrame(this, null, null);
        _input = new WindowInput(this);
    }

    public WebDriverDriver Driver { get; }

    public string? Handle { get; set; }

    /// <summary>Whether it is known to be closed.</summary>
    public bool IsClosed { get; set; }

    public WebDriverFrame TopFrame { get; }

    public IFrame Top => TopFrame;

    public bool RunsScripts => Driver.HasRunScript;

    private Cursor Cursor => Driver.Cursor;

    private bool IsW3C => Driver.Session.Dialect == Dialect.W3C;

    public async ValueTask<string> GetHandleAsync(CancellationToken cancellationToken) =>
        IsClosed
            ? throw ProtocolException.WindowClosed()
            : Handle ?? await InTurnAsync(() => Task.FromResult(Handle!), cancellationToken).ConfigureAwait(false);

    public Task NavigateAsync(string url, CancellationToken cancellationToken) =>
        LoadAsync("navigateTo", new() { ["url"] = url }, cancellationToken);

    public Task ReloadAsync(CancellationToken cancellationToken) => LoadAsync("refresh", null, cancellationToken);

    public Task TraverseHistoryAsync(int step, CancellationToken cancellationToken) =>
        LoadAsync(step < 0 ? "back" : "forward", null, cancellationToken);

    public Task SendInputAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) =>
        _input.SendAsync(steps, cancellationToken);

    public async Task<byte[]> CaptureAsync(Rect? area, CancellationToken cancellationToken)
    {
        var retry = new Retry(new Deadline(Deadline.Grace), fewestTries: 5);
        while (true)
        {
            await retry.NextAsync(cancellationToken).ConfigureAwait(false);
            try
            {
                return await InTurnAsync(() => Camera.TakeAsync(Driver, area), cancellationToken).ConfigureAwait(false);
            }
            catch (ProtocolException error) when (!retry.IsLast && RunsScripts && Camera.MayBeBetweenPages(error))
            {
                // The next page will do.
            }
        }
    }

    public Task<WindowSize> GetSizeAsync(CancellationToken cancellationToken) =>
        InTurnAsync(ReadSizeAsync, cancellationToken);

    public Task SetSizeAsync(WindowSize size, CancellationToken cancellationToken) =>
        InTurnAsync(() => ResizeAsync(size), cancellationToken);

    public Task SetViewportAsync(int width, int height, CancellationToken cancellationToken) =>
        InTurnAsync(
            () => ApplyViewportAsync(_viewport = Device.Resized(Driver.Device, width, height)),
            cancellationToken
        );

    public async Task<byte[]> PrintAsync(PdfOptions options, CancellationToken cancellationToken)
    {
        var parameters = new JsonObject
        {
            ["orientation"] = options.Landscape ? "landscape" : "portrait",
            ["background"] = options.Background,
            ["page"] = new JsonObject { ["width"] = options.PaperWidth, ["height"] = options.PaperHeight },
            ["margin"] = new JsonObject
            {
                ["top"] = options.Margin,
                ["right"] = options.Margin,
                ["bottom"] = options.Margin,
                ["left"] = options.Margin,
            },
        };
        try
        {
            // Some servers have W3C's route in the old dialect too.
            return (
                await InTurnAsync(() => Cursor.SendAsync("w3c/printPage", parameters), cancellationToken)
                    .ConfigureAwait(false)
            ).AsBytes("printPage");
        }
        catch (ProtocolException error) when (error.IsUnsupported())
        {
            throw Driver.Cannot(
                "print: its server has no such command",
                "DevTools or BiDi, or WebDriver with Chrome, Edge or Firefox,"
            );
        }
    }

    // Switching to a window is what brings it to the front.
    public Task BringToFrontAsync(CancellationToken cancellationToken) =>
        InTurnAsync(() => Task.CompletedTask, cancellationToken);

    public Task CloseAsync(CancellationToken cancellationToken) =>
        InTurnAsync(
            async () =>
            {
                await Cursor.SendAsync("closeWindow").ConfigureAwait(false);
                Cursor.Forget();
                await Retry
                    .UntilAsync(
                        async () => !(await Driver.ListWindowsAsync().ConfigureAwait(false)).Contains(this),
                        new Deadline(Deadline.Grace),
                        cancellationToken
                    )
                    .ConfigureAwait(false);
            },
            cancellationToken
        );

    /// <summary>Takes a turn in the top frame.</summary>
    public Task<T> InTurnAsync<T>(Func<Task<T>> work, CancellationToken cancellationToken) =>
        Cursor.TakeTurnAsync(TopFrame, work, cancellationToken);

    /// <inheritdoc cref="InTurnAsync{T}"/>
    public Task InTurnAsync(Func<Task> work, CancellationToken cancellationToken) =>
        InTurnAsync(
            async () =>
            {
                await work().ConfigureAwait(false);
                return true;
            },
            cancellationToken
        );

    /// <summary>Runs at the start of each turn here, and does its work in the first.</summary>
    public async Task SetUpAsync()
    {
        if (_isSetUp)
        {
            return;
        }

        await Driver.Tunnel.SetUpWindowAsync().ConfigureAwait(false);

        // Any other device is the driver's own mobileEmulation.
        if (Driver.Device is { IsMobile: false, HasTouch: false, UserAgent: null, PixelRatio: 1 } viewport)
        {
            await ApplyViewportAsync(viewport).ConfigureAwait(false);
        }

        _isSetUp = true;
    }

    private Task LoadAsync(string command, JsonObject? parameters, CancellationToken cancellationToken) =>
        InTurnAsync(
            async () =>
            {
                await PageLoad.RunAsync(TopFrame, command, parameters).ConfigureAwait(false);

                // chromedriver puts its own emulated screen back with each page.
                if (_viewport is not null && Driver.Device is not null && Driver.Tunnel.IsOpen)
                {
                    await ApplyViewportAsync(_viewport).ConfigureAwait(false);
                }
            },
            cancellationToken
        );

    private async Task ApplyViewportAsync(Device device)
    {
        if (Driver.Tunnel.IsOpen)
        {
            var screen = DevToolsEmulation.Screen(device);
            await Driver
                .Tunnel.SendAsync(screen.Method, screen.Parameters!.DeepClone().AsObject())
                .ConfigureAwait(false);
            return;
        }

        // The standard can only resize the window, by what the viewport is out. The page follows a moment later.
        var outer = await ReadSizeAsync().ConfigureAwait(false);
        var inner = await ReadViewportAsync().ConfigureAwait(false);
        var wanted = new WindowSize(device.Width, device.Height);
        await ResizeAsync(new(outer.Width + wanted.Width - inner.Width, outer.Height + wanted.Height - inner.Height))
            .ConfigureAwait(false);
        if (
            !await Retry
                .UntilAsync(
                    async () => (inner = await ReadViewportAsync().ConfigureAwait(false)) == wanted,
                    new Deadline(Deadline.Grace),
                    Driver.Session.Host.Closed
                )
                .ConfigureAwait(false)
        )
        {
            throw Driver.Cannot(
                $"have a viewport of {wanted.Width}×{wanted.Height}: "
                    + $"its window stopped at {inner.Width}×{inner.Height}",
                "DevTools, BiDi or Playwright"
            );
        }

        async Task<WindowSize> ReadViewportAsync() =>
            SizeIn(
                await Cursor.ExecuteAsync("return { width: innerWidth, height: innerHeight };").ConfigureAwait(false),
                "executeScript"
            );
    }

    private static WindowSize SizeIn(JsonElement reply, string command) =>
        new((int)reply.Expect(JsonValueKind.Object, command).Number("width"), (int)reply.Number("height"));

    private async Task<WindowSize> ReadSizeAsync()
    {
        var command = IsW3C ? "getWindowRect" : "getWindowSize";
        return SizeIn(await Cursor.SendAsync(command).ConfigureAwait(false), command);
    }

    private async Task ResizeAsync(WindowSize size)
    {
        var parameters = new JsonObject { ["width"] = size.Width, ["height"] = size.Height };
        if (IsW3C)
        {
            parameters["x"] = null;
            parameters["y"] = null;
        }

        try
        {
            await Cursor.SendAsync(IsW3C ? "setWindowRect" : "setWindowSize", parameters).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.IsUnsupported())
        {
            throw Driver.Cannot("resize its window: its server has no way to", "DevTools, BiDi or Playwright");
        }
    }
}
