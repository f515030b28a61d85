namespace Fluent.Browser.Client;

/// <summary>What is known about a command's effect. A user's own command declares none.</summary>
[Flags]
internal enum CommandTraits
{
    None = 0,

    /// <summary>It answers with what is there, and neither changes the page nor waits for it to change.</summary>
    OnlyReads = 1,

    /// <summary>It takes away what is on the screen.</summary>
    LeavesPage = 2,

    /// <summary>
    /// It has no wait of its own, but a busy page would hold it up. The pipeline gives it the wait time-out.
    /// </summary>
    NeedsAnAnswer = 4,

    /// <summary>
    /// It came after the first release, so a user's command may have its name, and then takes its place.
    /// </summary>
    Yields = 8,
}

/// <summary>Declares a built-in command's traits.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TraitsAttribute(CommandTraits traits) : Attribute
{
    public CommandTraits Traits => traits;
}
