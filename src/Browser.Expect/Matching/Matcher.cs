namespace Fluent.Browser.Expect;

/// <summary>Gives a sample now, and more as things change, until the deadline.</summary>
internal delegate IAsyncEnumerable<Sample> Sampler(Deadline deadline, CancellationToken cancellationToken);

/// <summary>One assertion.</summary>
/// <param name="Description">Completes "Expected … to ".</param>
/// <param name="Arguments">What hooks see as the command's arguments.</param>
internal sealed record Matcher(string Description, Sampler Samples, params object?[] Arguments);

/// <summary>One look at the subject.</summary>
/// <param name="Holds">Null when there is nothing to judge, which <c>Not</c> does not excuse.</param>
/// <param name="Seen">What there was, in words.</param>
internal sealed record Sample(bool? Holds, string Seen)
{
    public static Sample Missing { get; } = new(null, "nothing") { IsMissing = true };

    /// <summary>Whether the subject's query found nothing.</summary>
    public bool IsMissing { get; init; }

    /// <summary>
    /// More about a failure, such as a diff. It runs only for the last sample, and gets a function that masks secrets.
    /// </summary>
    public Func<Func<string, string>, Task<string?>>? Explain { get; init; }
}
