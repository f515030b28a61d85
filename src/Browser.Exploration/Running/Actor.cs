using Fluent.Browser.Expect;

namespace Fluent.Browser.Exploration;

/// <summary>Runs the user's actions, and decides what an exception in one means.</summary>
internal sealed class Actor(
    Scenario scenario,
    Ledger ledger,
    ActiveFaults faults,
    Action<Violation> report,
    CancellationToken cancellationToken
)
{
    public async Task<StepOutcome> ActAsync(ExplorationUser user, PlanStep planned)
    {
        var action = scenario.Actions.First(action => action.Name == planned.Name);
        var chooser = new Chooser(planned);
        var step = new ExplorationStep(user, chooser, ledger);
        var error = await UsersCode.CatchAsync(ActIfPossibleAsync, cancellationToken).ConfigureAwait(false);
        var played = planned with { Choices = chooser.Made };
        if (error is null)
        {
            ledger.Finish(step.Tokens);
            return new(played, StepResult.Ran);
        }

        if (error is SkipStepException)
        {
            return new(played, StepResult.Skipped);
        }

        // Another user may take an element away at any moment, and under a fault no answer need come.
        var wasKeptWaiting =
            error is WaitTimeoutException || (error is ExpectationException or NavigationException && !faults.IsEmpty);
        if (wasKeptWaiting)
        {
            return new(played, StepResult.GaveUp, UsersCode.Describe(error));
        }

        var broke = $"The action {Wording.Quote(action.Name)} failed";
        report(
            new(action.Name, broke, $"{user.Name} got {UsersCode.Describe(error)}")
            {
                Identity = $"{broke} {error.GetType()}",
                Tokens = step.Tokens,
            }
        );
        return new(played, StepResult.Ran);

        async Task ActIfPossibleAsync()
        {
            var isPossible = action.When is null || await action.When(user.Browser).ConfigureAwait(false);
            await (isPossible ? action.Act(step) : throw new SkipStepException()).ConfigureAwait(false);
        }
    }
}
