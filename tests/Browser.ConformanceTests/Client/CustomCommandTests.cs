namespace ConformanceTests.Client;

public sealed class CustomCommandTests : Conformance
{
    public interface IGreeter
    {
        Task<string> GreetAsync(string name, CancellationToken cancellationToken = default);
    }

    [Fact]
    public async Task A_command_is_called_by_name_or_through_a_view_and_is_the_parent_of_its_steps()
    {
        await Show("<title>Ann</title>");
        Browser.AddCommand("greet", async (IBrowser self, string name) => $"{name}, {await self.GetTitleAsync()}");
        var commands = RecordCommands();

        (await Browser.CallAsync<string>("GREETAsync", "Hi")).Should().Be("Hi, Ann");
        (await Browser.As<IGreeter>().GreetAsync("Hello")).Should().Be("Hello, Ann");
        commands.Should().Equal("/greet", "greet/GetTitle", "/greet", "greet/GetTitle");
    }

    [Fact]
    public async Task An_element_command_reaches_earlier_elements_and_does_not_wait()
    {
        await Show("<p>here</p>");
        var earlier = await Browser.Find("p");
        var registration = Browser.AddCommand("isThere", (IElement self) => self.IsExistingAsync());

        (await earlier.CallAsync<bool>("isThere")).Should().BeTrue();
        (await Browser.Find("i").WithTimeout(Endless).CallAsync<bool>("isThere")).Should().BeFalse();

        registration.Dispose();
        await Fails<UnsupportedCommandException>(() => earlier.CallAsync("isThere"));
    }

    [Fact]
    public async Task Arguments_take_defaults_conversions_rests_and_the_token()
    {
        using var source = new CancellationTokenSource();
        Browser.AddCommand("show", (IBrowser _, Selector what, long times = 2, params string[] rest) =>
            $"{what} {times} {string.Join('+', rest)}"
        );
        Browser.AddCommand("hang", async (IBrowser _, CancellationToken token) =>
        {
            await source.CancelAsync();
            await Task.Delay(Endless, token);
        });

        (await Browser.CallAsync<string>("show", "p")).Should().Be("\"p\" 2 ");
        (await Browser.CallAsync<string>("show", "p", 3, "a", "b")).Should().Be("\"p\" 3 a+b");
        (await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Browser.CallAsync("hang", source.Token)))
            .CancellationToken.Should()
            .Be(source.Token);
    }

    [Fact]
    public async Task Mistakes_are_named()
    {
        Browser.AddCommand("loginAs", (IBrowser _, string user) => user);

        await Fails<UnsupportedCommandException>(
            () => Browser.CallAsync("loginAz"),
            "\"loginAz\"",
            "Did you mean \"loginAs\""
        );
        await Fails<UnsupportedCommandException>(() => Browser.CallAsync("click"), "on the element");
        await Fails<ArgumentException>(() => Browser.CallAsync("loginAs"), "loginAs(String user)", "without \"user\"");
        await Fails<ArgumentException>(() => Browser.CallAsync("loginAs", 7), "Int32 for \"user\"");
        await Fails<ArgumentException>(() => Browser.CallAsync("loginAs", "a", "b"), "takes 1");
        await Fails<ArgumentNullException>(() => Browser.NavigateAsync(null!), "url");
        await Fails<BrowserException>(() => Browser.CallAsync<int>("loginAs", "ann"), "cannot be read as Int32");
        Assert
            .Throws<ArgumentException>(() => Browser.AddCommand("clickAsync", (IElement _) => 1))
            .Message.Should()
            .Contain("OverwriteCommand");
        Assert
            .Throws<ArgumentException>(() => Browser.AddCommand("odd", (string _) => 1))
            .Message.Should()
            .Contain("IBrowser or an IElement");
        Assert.Throws<ArgumentException>(Browser.As<IDisposable>).Message.Should().Contain("Dispose");
        Assert
            .Throws<UnsupportedCommandException>(() => Browser.OverwriteCommand("clik", (call, next) => next(call)))
            .Message.Should()
            .Contain("\"Click\"");
    }

    [Fact]
    public async Task Overwrites_stack_inside_the_hooks_and_come_off()
    {
        await Show("<b>bold</b>");
        object? seenByHook = null;
        Browser.AfterCommand((_, outcome) => Task.FromResult(seenByHook = outcome.Result));
        var inner = Browser.OverwriteCommand("getText", async (call, next) => $"({await next(call)})");
        Browser.OverwriteCommand("GetTextAsync", async (call, next) => $"[{await next(call)}]");

        (await TextOf("b")).Should().Be("[(bold)]").And.Be((string?)seenByHook);
        inner.Dispose();
        (await TextOf("b")).Should().Be("[bold]");
    }

    [Fact]
    public async Task An_overwrite_changes_arguments_and_reaches_browser_and_element_alike()
    {
        await Show("<b>bold</b>");
        Browser.OverwriteCommand("execute", (call, next) =>
            next(call with { Arguments = [call.Element is null ? "'browser'" : "e => e.localName"] })
        );

        (await Eval<string>("0")).Should().Be("browser");
        (await Browser.Find("b").ExecuteAsync<string>("0")).Should().Be("b");
    }

    [Fact]
    public async Task An_overwrite_that_calls_its_own_command_is_stopped()
    {
        Browser.OverwriteCommand("getTitle", async (call, _) => await call.Browser.GetTitleAsync());
        await Fails<BrowserException>(() => Browser.GetTitleAsync(), "next(call)");
    }
}
