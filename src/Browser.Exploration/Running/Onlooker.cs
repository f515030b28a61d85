namespace Fluent.Browser.Exploration;

/// <summary>Reads what users show, and notes the tokens in it.</summary>
internal sealed class Onlooker(Scenario scenario, Ledger ledger, CancellationToken cancellationToken)
{
    public async Task<IReadOnlyList<View>> LookAsync(IEnumerable<ExplorationUser> users)
    {
        var looks =
            from user in users
            let isNewcomer = !scenario.Users.Names.Contains(user.Name)
            from observation in scenario.Observations
            where !isNewcomer || observation.Promise.Guarantees.HasFlag(Guarantees.Persists)
            select LookAsync(user, observation, isNewcomer);
        return await Task.WhenAll(looks).ConfigureAwait(false);
    }

    private async Task<View> LookAsync(ExplorationUser user, Observation observation, bool isNewcomer)
    {
        IReadOnlyList<string> rows = [];
        var name = observation.Promise.Name;
        await UsersCode
            .SetUpAsync($"Observing {Wording.Quote(name)}", ReadAsync, cancellationToken)
            .ConfigureAwait(false);
        var view = new View(name, user.Name, rows) { IsNewcomer = isNewcomer };
        ledger.Note(view);
        return view;

        async Task ReadAsync()
        {
            try
            {
                rows = await observation.Read(user.Browser).ConfigureAwait(false);
            }
            catch (ElementNotFoundException)
            {
                // A page without the element shows nothing, and is judged so.
            }
        }
    }
}
