namespace Fluent.Browser.Reqnroll;

/// <summary>
/// Runs a step definition again, in the same session, when it fails. It takes the place of
/// <see cref="BrowserSettings.StepRetries"/>.
/// </summary>
/// <param name="retries">How often, after the first attempt.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RetryStepAttribute(int retries) : Attribute
{
    /// <summary>How often it may run again.</summary>
    public int Retries => retries;
}
