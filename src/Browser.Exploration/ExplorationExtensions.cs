namespace Fluent.Browser.Exploration;

/// <summary>The way into exploration.</summary>
public static class ExplorationExtensions
{
    /// <summary>Starts the description of an application that these users are to explore.</summary>
    /// <example><code>
    /// await users.Explore()
    ///     .Join(user => user.Browser.NavigateAsync($"/rooms/{user.Run.Id}"))
    ///     .Action("say", step => step.Browser.Find("#draft").TypeAsync($"{step.Token()}\n"))
    ///     .Faults(Fault.Offline, Fault.LoseReplies)
    ///     .Observe("messages", user => user.FindAll(".message"), Guarantees.Converges | Guarantees.NoDuplicates)
    ///     .RunAsync();
    /// </code></example>
    public static Explorer Explore(this IMultiBrowser users) =>
        new(new Scenario(users ?? throw new ArgumentNullException(nameof(users))));
}
