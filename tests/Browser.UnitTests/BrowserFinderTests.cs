using Fluent.Browser.Drivers.Launching;
using TestKit;

namespace UnitTests;

public sealed class BrowserFinderTests
{
    [Fact]
    public async Task A_missing_browser_says_where_it_was_looked_for()
    {
        Offline.Enforce();
        var install = new BrowserInstall(
            "Nowhere",
            "no-such-browser",
            "NOWHERE_BIN",
            ["nowhere-command"],
            ["/nowhere/a"],
            ["nowhere/a"],
            [@"nowhere\a"]
        );
        var error = await Assert.ThrowsAsync<SessionStartException>(() =>
            BrowserFinder.FindAsync(Capabilities.FromJson("{}"), [install], CancellationToken.None)
        );

        error
            .Message.Should()
            .ContainAll(
                "Nowhere was not found",
                "NOWHERE_BIN",
                "nowhere-command",
                install.UsualPaths.First(),
                "Selenium Manager"
            );
    }
}
