namespace Fluent.Browser;

/// <summary>
/// The time that pages see. It stands still until it is set, advanced or resumed. Disposing it gives them the real time
/// back.
/// </summary>
/// <remarks>
/// It governs <c>Date</c>, <c>setTimeout</c> and <c>setInterval</c>, and lasts across navigations.
/// A frame from another origin keeps the time at which it loaded. Don't implement this interface.
/// </remarks>
public interface IPageClock : IAsyncDisposable
{
    /// <summary>What the pages' clocks say.</summary>
    DateTimeOffset Now { get; }

    /// <summary>Jumps to a time, as when a person sets the clock. No timer fires.</summary>
    Task SetAsync(DateTimeOffset time, CancellationToken cancellationToken = default);

    /// <summary>Lets time pass, firing each timer that falls due, in order.</summary>
    Task AdvanceAsync(TimeSpan duration, CancellationToken cancellationToken = default);

    /// <summary>
    /// Lets it run on at the real pace, firing timers as they fall due. It can still be set and advanced.
    /// </summary>
    Task ResumeAsync(CancellationToken cancellationToken = default);

    /// <summary>Makes it stand still again.</summary>
    Task PauseAsync(CancellationToken cancellationToken = default);
}
