using Fluent.Browser.Inspecting;

namespace Fluent.Browser.Testing;

/// <summary>Opens the inspector at a run's first failure, for the setting <c>debug</c>.</summary>
internal sealed class FailureInspection
{
    private bool _hasOpened;

    /// <summary>Returns when the person resumes. It never fails.</summary>
    public Task OfferAsync(TestScope scope, IEnumerable<(string? User, IBrowser Browser)> open, Exception failure)
    {
        if (!scope.Test.Settings.Debug || scope.Run.Cancelled.IsCancellationRequested)
        {
            return Task.CompletedTask;
        }

        // In a test that has a group, its own browser is often blank, and then only takes up room.
        var alive = open.Select(each => InspectedUser.Of(each.User, each.Browser))
            .Where(user => user.Session.Lifetime.Reason is null)
            .ToList();
        var used = alive.FindAll(user => user.Client.Pipeline.History.Steps.Count > 0);
        if (alive.Count == 0 || Interlocked.Exchange(ref _hasOpened, true))
        {
            return Task.CompletedTask;
        }

        var text = ReportText.Clean($"{scope.Test.Info.FullName} failed.\n{failure.Message}");
        return scope.Output.TryAsync("The inspector", () =>
            Inspection.PauseAsync(used.Count > 0 ? used : alive, text, scope.Run.Cancelled)
        );
    }
}
