using Fluent.Browser;
using Fluent.Browser.NUnit;
using Fluent.Browser.Testing;
using static Fluent.Browser.Expect.Expectations;

namespace SuiteBenchmark;

/// <summary>With the default reporters on.</summary>
[Explicit]
public sealed class BrowserSuite : BrowserTest
{
    [Test]
    public async Task AddsRows([Range(1, Site.Tests)] int number)
    {
        await Browser.NavigateAsync(Site.Page);
        for (var row = 0; row < 3; row++)
        {
            await Browser.Find("#draft").SetValueAsync($"{row} of {number}");
            await Browser.Find("#add").ClickAsync();
            await Expect(Browser.Find($"#row{row}")).ToHaveTextAsync($"{row} of {number}");
        }

        await Browser.Find("#count").ClickAsync();
        await Expect(Browser.Find("#clicks")).ToHaveTextAsync("1");
    }

    private sealed class Setup : BrowserSetup
    {
        public override BrowserSettings Configure(BrowserSettings settings) =>
            settings with
            {
                Capabilities = Capabilities.Chrome().WithBinary(Binaries.Chromium).WithArguments(Binaries.Arguments),
                MaxInstances = Site.Workers,
            };
    }
}
