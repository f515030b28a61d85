namespace Fluent.Browser.Exploration;

/// <summary>Ends an action that has nothing to choose from.</summary>
internal sealed class SkipStepException() : Exception("This step has nothing to choose from, and is skipped.");
