namespace Fluent.Browser.Exploration;

/// <summary>One user in one run.</summary>
public class ExplorationUser
{
    internal ExplorationUser(string name, IBrowser browser, ExplorationRun run)
    {
        Name = name;
        Browser = browser;
        Run = run;
    }

    /// <summary>The member's name, or <c>newcomer</c> for the user who joins at the end.</summary>
    public string Name { get; }

    /// <summary>The user's session.</summary>
    public IBrowser Browser { get; }

    /// <summary>The run.</summary>
    public ExplorationRun Run { get; }

    /// <summary>Gives the name.</summary>
    public override string ToString() => Name;
}
