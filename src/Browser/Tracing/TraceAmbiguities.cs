using System.Runtime.CompilerServices;

namespace Fluent.Browser.Tracing;

/// <summary>Notes for each command that it took the first of several matches.</summary>
internal sealed class TraceAmbiguities : IAttemptObserver
{
    private readonly ConditionalWeakTable<CommandCall, Ambiguity> _byCommand = [];

    /// <summary>A failure's message may say it already.</summary>
    public string AddTo(string detail, CommandCall call) =>
        _byCommand.TryGetValue(call, out var ambiguity) && !detail.Contains($"{ambiguity}", StringComparison.Ordinal)
            ? $"{detail}\n{ambiguity}".TrimStart()
            : detail;

    public void OnResolved(Attempt attempt, Answer answer)
    {
        if (answer.Ambiguity is { } ambiguity && CommandCall.Current is { } call)
        {
            _byCommand.AddOrUpdate(call, ambiguity);
        }
    }

    public void OnObstacle(Attempt attempt, Obstacle obstacle) { }

    public void OnInputSent(Attempt attempt, IReadOnlyList<InputStep> steps) { }

    public void OnVerdict(Attempt attempt, bool landed) { }
}
