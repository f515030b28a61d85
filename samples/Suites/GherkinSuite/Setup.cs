namespace Shop.Tests;

// begin-snippet: browser-setup
public sealed class Setup : BrowserSetup
{
    public override BrowserSettings ConfigureTest(BrowserSettings settings, TestInfo test) =>
        test.Tags.Contains("retry") ? settings with { Retries = 1 }
        : test.Tags.Contains("impatient") ? settings with { StepTimeout = TimeSpan.FromSeconds(1) }
        : settings;
}
// end-snippet
