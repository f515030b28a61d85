namespace Fluent.Browser.Expect;

/// <summary>Lets what is on members' slow or held links arrive, so that they cannot agree for want of news.</summary>
/// <param name="skipsHeld">Whether a link that is held is not waited for.</param>
internal sealed class GroupLinks(Group<Session> members, bool skipsHeld)
{
    // A page's call returns before its bytes are on the wire.
    private static readonly TimeSpan TimeToLeave = TimeSpan.FromMilliseconds(50);

    private readonly Group<LinkBacklog> _links = members.Select((_, session) => new LinkBacklog(session));

    /// <summary>
    /// Waits for what has been sent by now, and for the answers to that. It does not wait for a silent link, which an
    /// application that polls never has.
    /// </summary>
    /// <param name="timeToAnswer">How long a server gets, once it has had everything.</param>
    /// <param name="timeout">For bytes that take longer than the link's latency.</param>
    /// <returns>A sentence about the links that did not deliver in time, or null if all did.</returns>
    public async Task<string?> FlushAsync(TimeSpan timeToAnswer, TimeSpan timeout, CancellationToken cancellationToken)
    {
        if (!_links.Values.Any(MustWaitFor))
        {
            return null;
        }

        var deadline = new Deadline(timeout).Extended(
            TimeToLeave + timeToAnswer + _links.Values.Max(link => link.RoundTrip)
        );
        await Task.Delay(TimeToLeave, cancellationToken).ConfigureAwait(false);
        if (
            await FlushEachAsync(link => link.FlushUploadAsync(deadline, cancellationToken)).ConfigureAwait(false) is
            { } stuck
        )
        {
            return stuck;
        }

        await Task.Delay(timeToAnswer, cancellationToken).ConfigureAwait(false);
        return await FlushEachAsync(link => link.FlushDownloadAsync(deadline, cancellationToken)).ConfigureAwait(false);
    }

    private bool MustWaitFor(LinkBacklog link) => link.MayLag && !(skipsHeld && link.IsHeld);

    private async Task<string?> FlushEachAsync(Func<LinkBacklog, Task<bool>> flush)
    {
        var arrivals = await _links
            .RunAsync((_, link) => MustWaitFor(link) ? flush(link) : Task.FromResult(true))
            .ConfigureAwait(false);
        var sentences = arrivals
            .Where(member => !member.Value)
            .Select(member =>
                _links[member.Key].IsHeld
                    ? $"The link of {member.Key} is held, with bytes that have not arrived. End the hold first."
                    : $"The link of {member.Key} was still delivering what had been sent before."
            );
        return string.Join('\n', sentences) is { Length: > 0 } remark ? remark : null;
    }
}
