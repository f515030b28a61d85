namespace Fluent.Browser.Features;

/// <summary>One composition, in the window where it began.</summary>
internal sealed class Composition(Session session, PartRunner runCommand) : IComposition
{
    private readonly IInputMethod _method = session.Driver.Require<IInputMethod>(
        "compose as an input method does",
        "DevTools, or Playwright with Chromium,"
    );

    private readonly IWindow _window = session.Window;
    private bool _hasEnded;

    public Task ShowAsync(string text, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrEmpty(text);
        return SendAsync(token => _method.ComposeAsync(_window, text, token), cancellationToken);
    }

    public Task UpdateAsync(string text, CancellationToken cancellationToken = default)
    {
        ThrowIfEnded();
        return runCommand("Composition.Update", [text], token => ShowAsync(text, token), cancellationToken);
    }

    public async Task CommitAsync(string text, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(text);
        ThrowIfEnded();
        await runCommand("Composition.Commit", [text], CommitNowAsync, cancellationToken).ConfigureAwait(false);
        _hasEnded = true;

        Task CommitNowAsync(CancellationToken token) =>
            SendAsync(limited => _method.CommitAsync(_window, text, limited), token);
    }

    public async ValueTask DisposeAsync()
    {
        if (!Interlocked.Exchange(ref _hasEnded, true))
        {
            // A page that is gone has no composition either.
            await SendAsync(token => _method.ComposeAsync(_window, "", token), session.Lifetime.Closed)
                .IgnoringFailure();
        }
    }

    public override string ToString() => "a composition";

    private void ThrowIfEnded()
    {
        if (_hasEnded)
        {
            throw new InvalidOperationException("This composition has ended. ComposeAsync starts another.");
        }
    }

    private Task SendAsync(Func<CancellationToken, Task> send, CancellationToken cancellationToken) =>
        session.Actions.SendUnaimedAsync(_window, send, cancellationToken);
}
