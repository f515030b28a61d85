using System.Collections.Immutable;

namespace Fluent.Browser.Engine;

/// <summary>Something that a page may put in the way at any time, and how to get rid of it.</summary>
/// <param name="DismissAsync">Ends when it is gone, or throws.</param>
internal sealed record Overlay(SelectorLink Selector, Func<CancellationToken, Task> DismissAsync);

/// <summary>
/// A session's overlays. Each request of a wait asks the page about them too, so they cost no message.
/// </summary>
internal sealed class Overlays
{
    /// <summary>One overlay may hide another, and a command that does not wait must still get past them.</summary>
    private const int MostDismissalsWhenLate = 3;

    private readonly Registrations<Overlay> _overlays = new();
    private readonly AsyncLocal<bool> _isDismissing = new();

    /// <summary>None for the commands of a handler, which would otherwise start it again.</summary>
    public ImmutableArray<Overlay> Active =>
        _overlays.Entries.IsEmpty || _isDismissing.Value ? [] : [.. _overlays.Entries.Select(entry => entry.Value)];

    public IDisposable Add(Overlay overlay) => _overlays.Add(overlay);

    /// <summary>Dismisses the overlay that a try met, for a caller that has no turn and will try again.</summary>
    /// <param name="dismissals">How many its command has met before.</param>
    public async Task DismissAsync(
        Overlay overlay,
        int dismissals,
        Attempt attempt,
        CancellationToken cancellationToken
    )
    {
        if (attempt.Deadline.HasExpired && dismissals >= MostDismissalsWhenLate)
        {
            throw new WaitTimeoutException(
                $"The overlay {overlay.Selector.DescribeSelector()} came back each time that it was dismissed.\n"
                    + $"  Waited {Deadline.Describe(attempt.Deadline.Limit)}."
            );
        }

        _isDismissing.Value = true;
        await overlay.DismissAsync(cancellationToken).ConfigureAwait(false);
    }
}
