using System.Collections.Immutable;
using Nito.AsyncEx;

namespace Fluent.Browser.Tracing;

/// <summary>Copies one user's DOM, frame by frame. A tree that has not changed is not sent or stored again.</summary>
internal sealed class TraceDom(TraceRecorder trace, int lane, Session session)
{
    private const int MostFrames = 20;

    /// <summary>How long a step waits for a page that is busy, or is waiting for a navigation.</summary>
    private static readonly TimeSpan Patience = Deadline.Grace / 2;

    private static readonly TimeSpan RestForSilentFrame = TimeSpan.FromSeconds(10);

    private readonly AsyncLock _turn = new();
    private readonly Dictionary<string, Deadline> _silentFrames = [];
    private Dictionary<string, int> _documentsByVersion = [];
    private volatile bool _isStuck;

    /// <summary>Counts the copies that differed from the one before.</summary>
    public int Changes { get; private set; }

    /// <summary>Takes a snapshot that no step waits for.</summary>
    public Task CopyAsync() =>
        SecretFields.Of(session).IsBeingEntered ? Task.CompletedTask : TryCopyAsync(session.Window, []);

    /// <summary>Takes a step's snapshot, with the elements that a chain finds marked.</summary>
    /// <returns>Null if the page did not answer. Steps then leave it alone until it has answered again.</returns>
    public async Task<TraceEntry?> CopyForStepAsync(
        IWindow window,
        ImmutableArray<Link> links,
        CancellationToken cancellationToken
    )
    {
        if (_isStuck)
        {
            return null;
        }

        var copying = TryCopyAsync(window, links);
        await ((Task)copying).WaitAsync(Patience, cancellationToken).IgnoringFailure();
        _isStuck = !copying.IsCompleted;
        return copying.IsCompleted ? await copying.ConfigureAwait(false) : null;
    }

    private async Task<TraceEntry?> TryCopyAsync(IWindow window, ImmutableArray<Link> links)
    {
        if (window is INativeScreen)
        {
            return null;
        }

        EventScope.SilenceProtocol();
        try
        {
            return await Deadline
                .LimitAsync(
                    Deadline.Grace,
                    token => CopyInTurnAsync(window, session.Context.Engine.Strategies.FillIn(links), token),
                    () => new WaitTimeoutException("The page gave no copy of itself."),
                    session.Lifetime.Closed
                )
                .ConfigureAwait(false);
        }
        catch (Exception error) when (error is BrowserException or OperationCanceledException or ArgumentException)
        {
            // The command itself reports what is wrong with its page or its chain.
            return null;
        }
    }

    private async Task<TraceEntry?> CopyInTurnAsync(
        IWindow window,
        ImmutableArray<Link> links,
        CancellationToken cancellationToken
    )
    {
        using (await _turn.LockAsync(cancellationToken).ConfigureAwait(false))
        {
            var start = trace.Now;
            var walk = new Walk();
            var view = await CopyFrameAsync(window.Top, links.AsMemory(), walk, cancellationToken)
                .ConfigureAwait(false);
            _isStuck = false;
            if (view is null)
            {
                return null;
            }

            Changes += walk.Documents.Keys.All(_documentsByVersion.ContainsKey) ? 0 : 1;
            _documentsByVersion = walk.Documents;
            var snapshot = new TraceEntry(TraceKind.Snapshot, lane, start)
            {
                End = trace.Now,
                Id = trace.NextId(),
                View = view,
            };
            trace.Add(snapshot);
            return snapshot;
        }
    }

    private async Task<TraceView?> CopyFrameAsync(
        IFrame frame,
        ReadOnlyMemory<Link> links,
        Walk walk,
        CancellationToken cancellationToken
    )
    {
        var request = new PageRequest(new Operation.CopyDom([.. _documentsByVersion.Keys]), links);
        var reply = await frame.AskAsync(request, cancellationToken).ConfigureAwait(false);
        if (reply.Find("value") is not { } copy)
        {
            return null;
        }

        var document = walk.Documents[copy.Text("version")] = KeepTree(copy);
        await KeepAssetsAsync(frame, copy, cancellationToken).ConfigureAwait(false);
        return new TraceView(
            document,
            copy.Text("url"),
            copy.Number("width"),
            copy.Number("height"),
            copy.IsTrue("isDark"),
            [.. copy.GetProperty("targets").EnumerateArray().Select(target => target.GetInt32())],
            await CopyChildrenAsync(frame, copy, links, walk, cancellationToken).ConfigureAwait(false)
        );
    }

    private async Task<Dictionary<int, TraceView>> CopyChildrenAsync(
        IFrame parent,
        JsonElement copy,
        ReadOnlyMemory<Link> links,
        Walk walk,
        CancellationToken cancellationToken
    )
    {
        var children = new Dictionary<int, TraceView>();
        var entered = copy.Find("enter");
        foreach (var iframe in copy.GetProperty("frames").EnumerateArray().TakeWhile(_ => walk.Frames++ < MostFrames))
        {
            var node = iframe.Text("node");
            var isEntered = entered?.Text("node") == node;
            if (!isEntered && _silentFrames.TryGetValue(node, out var rest) && !rest.HasExpired)
            {
                continue;
            }

            var remaining = isEntered ? links[(int)entered!.Value.Number("links")..] : default;
            try
            {
                // A frame that never loads must not cost the page its snapshot.
                var view = await Deadline
                    .LimitAsync(
                        Patience / 2,
                        token => EnterAndCopyAsync(node, remaining, token),
                        () => new WaitTimeoutException("The frame gave no copy of itself."),
                        cancellationToken
                    )
                    .ConfigureAwait(false);
                if (view is not null)
                {
                    children[(int)iframe.Number("element")] = view;
                }
            }
            catch (WaitTimeoutException)
            {
                _silentFrames[node] = new Deadline(RestForSilentFrame);
            }
            catch (BrowserException)
            {
                // It is shown empty.
            }
        }

        return children;

        async Task<TraceView?> EnterAndCopyAsync(string node, ReadOnlyMemory<Link> remaining, CancellationToken token)
        {
            var child = await parent.EnterAsync(node, token).ConfigureAwait(false);
            return await CopyFrameAsync(child, remaining, walk, token).ConfigureAwait(false);
        }
    }

    /// <returns>The tree's id.</returns>
    private int KeepTree(JsonElement copy)
    {
        if (copy.TextOrNull("tree") is not { } tree)
        {
            return _documentsByVersion[copy.Text("version")];
        }

        var id = trace.NextId();
        trace.Add(new TraceEntry(TraceKind.Document, lane, trace.Now) { Id = id, Content = tree });
        return id;
    }

    private async Task KeepAssetsAsync(IFrame frame, JsonElement copy, CancellationToken cancellationToken)
    {
        var ids = copy.GetProperty("assets").EnumerateArray().Select(id => id.GetString()!);
        if (ids.Where(id => !trace.HasAsset(id)).ToList() is not [_, ..] missing)
        {
            return;
        }

        var assets = await frame.RunAsync(new Operation.CopyAssets(missing), cancellationToken).ConfigureAwait(false);
        foreach (var asset in assets.ValueKind == JsonValueKind.Array ? assets.EnumerateArray() : [])
        {
            trace.AddAsset(asset.Text("id"), asset.Text("text"));
        }
    }

    private sealed class Walk
    {
        public Dictionary<string, int> Documents { get; } = [];

        public int Frames { get; set; }
    }
}
