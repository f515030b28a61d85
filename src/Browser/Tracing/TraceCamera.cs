namespace Fluent.Browser.Tracing;

/// <summary>
/// Takes one user's pictures beside the commands. Only an action whose input a picture could move waits for it.
/// Requests that come in quick succession share a picture. While a secret's field has to be covered, pictures and
/// commands take turns instead, so that no command sees the cover.
/// </summary>
/// <param name="dom">Copied with each picture, or null.</param>
internal sealed class TraceCamera(TraceRecorder trace, int lane, Session session, TraceDom? dom)
{
    /// <summary>A page shows a message some time after it has arrived.</summary>
    private const int LooksAfterNews = 2;

    /// <summary>
    /// Between two pictures that nobody waits for, so that the browser has time for the test. After a slow picture the
    /// rest is as long as that took.
    /// </summary>
    private static readonly TimeSpan ShortestRest = TimeSpan.FromMilliseconds(100);

    /// <summary>After a picture, where each step has its DOM anyway.</summary>
    private static readonly TimeSpan ShortestRestBesideDom = TimeSpan.FromMilliseconds(400);

    private readonly Lock _lock = new();
    private Shot? _latest;
    private byte[] _lastPicture = [];
    private Deadline _rest = new(TimeSpan.Zero);
    private int _commands;
    private int _looksLeft;
    private int _picturedChanges;
    private bool _isStopped;
    private bool _isDropped;

    /// <summary>Asks for a picture because something happened in the page.</summary>
    public void Request() => OnNews(wantsPicture: true);

    /// <summary>Looks at the DOM because another user did something, and takes a picture if that has changed.</summary>
    public void Glance() => OnNews(wantsPicture: dom is null);

    /// <param name="leavesPage">Whether it takes away what an earlier command left on the screen.</param>
    public Task BeforeCommandAsync(bool leavesPage)
    {
        lock (_lock)
        {
            _commands++;
            return leavesPage || SecretFields.Of(session).MayShow ? CatchUpAsync() : Task.CompletedTask;
        }
    }

    public Task AfterCommandAsync(bool wantsPicture)
    {
        lock (_lock)
        {
            _commands--;
            if (wantsPicture)
            {
                Schedule(wantsPicture: true);
            }

            return SecretFields.Of(session).MayShow ? CatchUpAsync() : Task.CompletedTask;
        }
    }

    /// <summary>Takes the last picture, or drops the one that is due if nobody will see the trace.</summary>
    public Task StopAsync(bool isKept)
    {
        lock (_lock)
        {
            if (isKept)
            {
                Schedule(wantsPicture: true);
            }

            _isDropped = !isKept;
            _isStopped = true;
            return CatchUpAsync();
        }
    }

    private void OnNews(bool wantsPicture)
    {
        lock (_lock)
        {
            _looksLeft = dom is null ? 0 : LooksAfterNews;
            ScheduleUnlessInTheWay(wantsPicture);
        }
    }

    private void ScheduleUnlessInTheWay(bool wantsPicture)
    {
        if (_commands == 0 || !SecretFields.Of(session).MayShow)
        {
            Schedule(wantsPicture);
        }
    }

    private void Schedule(bool wantsPicture)
    {
        if (_isStopped)
        {
            return;
        }

        if (_latest is null or { HasBegun: true })
        {
            var earlier = _latest?.Done ?? Task.CompletedTask;
            var shot = new Shot();
            _latest = shot;
            shot.Done = Background.Run(() => TakeAfterAsync(earlier, shot));
        }

        _latest.WantsPicture |= wantsPicture;
    }

    private Task CatchUpAsync()
    {
        _latest?.Hurry.TrySetResult();
        return _latest?.Done ?? Task.CompletedTask;
    }

    private async Task TakeAfterAsync(Task earlier, Shot shot)
    {
        await earlier.IgnoringFailure();
        await shot.Hurry.Task.WaitAsync(_rest.Remaining).IgnoringFailure();
        lock (_lock)
        {
            if (_isDropped)
            {
                return;
            }

            shot.HasBegun = true;
        }

        var started = trace.Now;
        var copying = dom?.CopyAsync() ?? Task.CompletedTask;
        await (shot.WantsPicture ? Task.CompletedTask : copying).ConfigureAwait(false);
        var isWorthAPicture = trace.Options.IncludePictures && (shot.WantsPicture || dom?.Changes != _picturedChanges);
        await Task.WhenAll(copying, isWorthAPicture ? KeepPictureAsync() : Task.CompletedTask).ConfigureAwait(false);
        _picturedChanges = dom?.Changes ?? 0;
        var spent = TimeSpan.FromMilliseconds(trace.Now - started);
        var shortest = isWorthAPicture && dom is not null ? ShortestRestBesideDom : ShortestRest;
        _rest = new Deadline(spent > shortest ? spent : shortest);
        lock (_lock)
        {
            if (_looksLeft > 0)
            {
                _looksLeft--;
                ScheduleUnlessInTheWay(wantsPicture: false);
            }
        }
    }

    private async Task KeepPictureAsync()
    {
        if (await TryCaptureAsync().ConfigureAwait(false) is (var time, { } picture))
        {
            var isUnchanged = picture.AsSpan().SequenceEqual(_lastPicture);
            _lastPicture = picture;
            trace.Add(
                new TraceEntry(TraceKind.Picture, lane, time)
                {
                    End = trace.Now,
                    Picture = isUnchanged ? null : picture,
                }
            );
        }
    }

    /// <returns>No picture if the page is gone, is stuck, or may have shown a secret.</returns>
    private async Task<(double Time, byte[]? Picture)> TryCaptureAsync()
    {
        EventScope.SilenceProtocol();
        try
        {
            return await Deadline
                .LimitAsync(
                    Deadline.Grace,
                    CaptureAsync,
                    () => new WaitTimeoutException("The page drew no picture."),
                    session.Lifetime.Closed
                )
                .ConfigureAwait(false);
        }
        catch (Exception error) when (error is BrowserException or OperationCanceledException)
        {
            return default;
        }
    }

    private async Task<(double Time, byte[]? Picture)> CaptureAsync(CancellationToken cancellationToken)
    {
        using (
            await session
                .Actions.HoldForDrawingAsync(session.Window, viewportOnly: true, cancellationToken)
                .ConfigureAwait(false)
        )
        {
            return (
                trace.Now,
                await SecretFields
                    .Of(session)
                    .WhileCoveredAsync(
                        session,
                        () => session.Window.CapturePreviewAsync(cancellationToken),
                        cancellationToken
                    )
                    .ConfigureAwait(false)
            );
        }
    }

    private sealed class Shot
    {
        public TaskCompletionSource Hurry { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task Done { get; set; } = Task.CompletedTask;

        public bool HasBegun { get; set; }

        public bool WantsPicture { get; set; }
    }
}
