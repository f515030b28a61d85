using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Fluent.Browser.Drivers.Launching;
using TestKit;

namespace UnitTests;

[SupportedOSPlatform("linux")]
public sealed class SeleniumManagerTests
{
    public SeleniumManagerTests() => Offline.Enforce();

    public static TheoryData<string> Layouts =>
        [
            "",
            "runtimes/linux/native",
            $"runtimes/linux-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}/native",
        ];

    [Fact]
    public void The_core_uses_no_type_of_Selenium() =>
        typeof(Remote)
            .Assembly.GetReferencedAssemblies()
            .Select(assembly => assembly.Name)
            .Should()
            .NotContainMatch("*WebDriver*");

    [Theory]
    [MemberData(nameof(Layouts))]
    public void It_is_found_wherever_a_version_of_the_package_puts_it(string folder)
    {
        using var output = new Scratch();
        Directory.CreateDirectory(output[folder]);
        var executable = output.Write(Path.Combine(folder, "selenium-manager"), "");

        SeleniumManager.Locate(null, [output["elsewhere"], output.Folder]).Should().Be(executable);
    }

    [Fact]
    public void A_named_one_wins_and_must_exist()
    {
        using var output = new Scratch();
        output.Write("selenium-manager", "");
        var named = output.Write("mine", "");

        SeleniumManager.Locate(named, [output.Folder]).Should().Be(named);
        Assert
            .Throws<SessionStartException>(() => SeleniumManager.Locate(output["gone"], [output.Folder]))
            .Message.Should()
            .ContainAll(output["gone"], "SE_MANAGER_PATH");
    }

    [Fact]
    public async Task The_real_one_takes_a_browser_and_gives_its_path_back()
    {
        using var scratch = new Scratch();
        var browser = Program(scratch, "echo Chromium 150.0.1.2");

        // It names a browser only along with a driver, and this machine may have none.
        Program(scratch, "echo ChromeDriver 150.0.1.2", "chromedriver");
        var real = SeleniumManager.Locate(null, [AppContext.BaseDirectory]);
        var withDriver = Program(scratch, $"PATH=$(dirname \"$0\"):$PATH exec '{real}' \"$@\"", "manager");

        var found = await SeleniumManager.RunAsync(withDriver, "chrome", browser, CancellationToken.None);

        found.RequireBrowser().Should().Be(browser);
    }

    [Fact]
    public async Task The_real_one_says_why_it_found_nothing()
    {
        var found = await SeleniumManager.AskAsync("no-such-browser", null, CancellationToken.None);

        Assert
            .Throws<SessionStartException>(found.RequireDriver)
            .Message.Should()
            .ContainAll("found no driver", "no-such-browser");
    }

    [Fact]
    public async Task One_that_crashes_is_reported_with_its_output()
    {
        using var scratch = new Scratch();
        var broken = Program(scratch, "echo '{'; echo 'GLIBC is too old' >&2; exit 3");

        var error = await Assert.ThrowsAsync<SessionStartException>(() =>
            SeleniumManager.RunAsync(broken, "chrome", null, CancellationToken.None)
        );

        error.Message.Should().ContainAll("code 3", "GLIBC is too old");
    }

    private static string Program(Scratch scratch, string script, string name = "program")
    {
        var path = scratch.Write(name, $"#!/bin/sh\n{script}\n");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return path;
    }
}
