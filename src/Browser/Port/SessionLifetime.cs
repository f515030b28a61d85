using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace Fluent.Browser.Port;

/// <summary>Whether a session is still open, and the failing of everything in progress when it is not.</summary>
/// <param name="owner">That of the session which this is a tab of.</param>
[StackTraceHidden]
[SuppressMessage(
    "Design",
    "CA1001:Types that own disposable fields should be disposable",
    Justification = "The source has no timer, and its token is used after the session ends."
)]
internal sealed class SessionLifetime(SessionLifetime? owner = null)
{
    private readonly CancellationTokenSource _closed = new();
    private string? _reason;

    /// <summary>Why the session closed, or null while it is open.</summary>
    /// <remarks>A tab is told of its owner's end a moment after their driver has begun to fail.</remarks>
    public string? Reason => _reason ?? owner?.Reason;

    public CancellationToken Closed => _closed.Token;

    /// <param name="reason">Completes "The session is closed: …". The first reason stands.</param>
    public void Close(string reason)
    {
        if (Interlocked.CompareExchange(ref _reason, reason, null) is null)
        {
            // Not on this thread, which may be the one that reads from the browser.
            _closed.CancelAsync().IgnoreFailure();
        }
    }

    public void ThrowIfClosed()
    {
        if (Reason is not null)
        {
            throw ClosedException(null);
        }
    }

    /// <summary>
    /// Runs work that ends at once, in a <see cref="SessionClosedException"/>, if the session closes first.
    /// </summary>
    public async Task<T> RunAsync<T, TState>(
        Func<TState, CancellationToken, Task<T>> work,
        TState state,
        CancellationToken cancellationToken
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        using var linked = cancellationToken.CanBeCanceled
            ? CancellationTokenSource.CreateLinkedTokenSource(Closed, cancellationToken)
            : null;
        try
        {
            return await work(state, linked?.Token ?? Closed).WaitAsync(Closed).ConfigureAwait(false);
        }
        catch (Exception error) when (Reason is not null && error is OperationCanceledException or BrowserException)
        {
            throw ClosedException(error as ProtocolException);
        }
        catch (OperationCanceledException error) when (cancellationToken.IsCancellationRequested)
        {
            throw new OperationCanceledException(error.Message, error, cancellationToken);
        }
    }

    private SessionClosedException ClosedException(Exception? cause) => new($"The session is closed: {Reason}.", cause);
}
