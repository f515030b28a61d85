using System.Buffers;
using System.Collections.Concurrent;
using System.IO.Pipelines;
using System.Text.Json;
using System.Text.Json.Serialization;
using Fluent.Browser.Drivers.Launching;

namespace Benchmarks.Contestants;

/// <summary>
/// A Chromium with the library's own switches, and the least that it takes to talk to it over a pipe.
/// </summary>
internal sealed class BareChromium : IAsyncDisposable
{
    private static readonly JsonSerializerOptions WithoutNulls = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonElement>> _pending = new();
    private readonly Task<ChromiumProcess> _process;
    private int _lastId;

    public BareChromium(string binary)
    {
        _process = ChromiumProcess.StartAsync(
            binary,
            ChromiumArguments.ForDirectLaunch(FluentContestant.In(binary)),
            null
        );
        _ = ReadAllAsync();
    }

    public async Task<JsonElement> SendAsync(string method, object parameters, string? sessionId = null)
    {
        var id = Interlocked.Increment(ref _lastId);
        var reply = _pending[id] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        (await _process).ToBrowser.Write([
            .. JsonSerializer.SerializeToUtf8Bytes(
                new
                {
                    id,
                    method,
                    @params = parameters,
                    sessionId,
                },
                WithoutNulls
            ),
            0,
        ]);
        var message = await reply.Task;
        return message.TryGetProperty("result", out var result)
            ? result
            : throw new InvalidDataException($"{method} failed: {message}");
    }

    public async ValueTask DisposeAsync() => await (await _process).DisposeAsync();

    private async Task ReadAllAsync()
    {
        var pipe = PipeReader.Create((await _process).FromBrowser, new(bufferSize: 1 << 16));
        while (await pipe.ReadAsync() is { IsCompleted: false, Buffer: var unread })
        {
            while (unread.PositionOf((byte)0) is { } end)
            {
                var message = JsonElement.Parse(unread.Slice(0, end).ToArray());
                if (message.TryGetProperty("id", out var id) && _pending.TryRemove(id.GetInt32(), out var reply))
                {
                    reply.SetResult(message);
                }

                unread = unread.Slice(unread.GetPosition(1, end));
            }

            pipe.AdvanceTo(unread.Start, unread.End);
        }
    }
}
