using Fluent.Browser;

namespace MicroBenchmarks;

/// <summary>Answers the two commands of <see cref="Pipeline"/> at once, and refuses the rest.</summary>
internal sealed class InstantDriver : IDriver, IWindow, IFrame
{
    private static readonly Task<string> Reply = Task.FromResult("""{"value":"Ann"}""");

    public string SessionId => "instant";

    public Capabilities Capabilities { get; } = Capabilities.Chrome();

    public AutomationProtocol Protocol => AutomationProtocol.DevTools;

    public TimeSpan LongestWait => TimeSpan.FromSeconds(2);

    public IWindow FirstWindow => this;

    public IFrame Top => this;

    public ICookieJar Cookies => throw new NotSupportedException();

    public ValueTask<string> GetHandleAsync(CancellationToken cancellationToken) => new(SessionId);

    public Task<string> AskAsync(string request, CancellationToken cancellationToken) => Reply;

    public ValueTask DisposeAsync() => default;

    public Task<IReadOnlyList<IWindow>> GetWindowsAsync(CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<IWindow> OpenWindowAsync(CancellationToken cancellationToken) => throw new NotSupportedException();

    public Task NavigateAsync(string url, CancellationToken cancellationToken) => throw new NotSupportedException();

    public Task ReloadAsync(CancellationToken cancellationToken) => throw new NotSupportedException();

    public Task TraverseHistoryAsync(int step, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task SendInputAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<byte[]> CaptureAsync(Rect? area, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<WindowSize> GetSizeAsync(CancellationToken cancellationToken) => throw new NotSupportedException();

    public Task SetSizeAsync(WindowSize size, CancellationToken cancellationToken) => throw new NotSupportedException();

    public Task SetViewportAsync(int width, int height, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<byte[]> PrintAsync(PdfOptions options, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task BringToFrontAsync(CancellationToken cancellationToken) => throw new NotSupportedException();

    public Task CloseAsync(CancellationToken cancellationToken) => throw new NotSupportedException();

    public Task<string> EvaluateAsync(string expression, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<IFrame> EnterAsync(string node, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task SetFilesAsync(string node, IReadOnlyList<string> paths, CancellationToken cancellationToken) =>
        throw new NotSupportedException();
}
