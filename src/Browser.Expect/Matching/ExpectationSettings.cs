namespace Fluent.Browser.Expect;

/// <summary>What <c>Not</c>, <c>Within</c> and <c>Because</c> have said.</summary>
internal sealed record ExpectationSettings(bool IsNegated = false, TimeSpan? Timeout = null, string? Reason = null);

/// <summary>What an assertion is about.</summary>
/// <param name="Name">Completes "Expected … to".</param>
/// <param name="Target">What the matcher runs on as a command, or null for a value that belongs to no session.</param>
/// <param name="Query">What to explain when there is nothing to judge.</param>
internal sealed record Subject(string Name, CommandTarget? Target, Query? Query = null)
{
    public TimeSpan DefaultTimeout =>
        Target?.Session.Context.Engine.TimeoutOf(Query ?? Query.Root) ?? new RemoteOptions().WaitTimeout;

    public string Mask(string text) => Target?.Session.Secrets.Mask(text) ?? SecretVault.MaskAll(text);
}
