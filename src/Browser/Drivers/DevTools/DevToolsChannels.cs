using System.Collections.Concurrent;

namespace Fluent.Browser.Drivers.DevTools;

/// <summary>Channels from pages, as bindings.</summary>
internal sealed class DevToolsChannels(TargetSettings settings) : IPageChannels
{
    private readonly ConcurrentDictionary<string, Action<IFrame, string>> _receivers = new();

    public Task OpenChannelAsync(string name, Action<IFrame, string> receive, CancellationToken cancellationToken)
    {
        _receivers[name] = receive;
        return settings.SetAsync(
            new("Runtime.addBinding", new() { ["name"] = name }),
            cancellationToken,
            $"binding {name}"
        );
    }

    public void OnCalled(DevToolsTarget source, JsonElement call)
    {
        var frames = source.Window.Frames;
        var frameId = frames.FrameOfContext(source, (int)call.Number("executionContextId"));
        if (frameId is not null && _receivers.TryGetValue(call.Text("name"), out var receive))
        {
            receive(new DevToolsFrame(frames, frameId), call.Text("payload"));
        }
    }
}
