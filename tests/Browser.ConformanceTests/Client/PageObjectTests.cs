namespace ConformanceTests.Client;

public sealed class PageObjectTests : Conformance
{
    [Fact]
    public async Task Methods_are_commands_with_their_steps_beneath()
    {
        await Show("<input>");
        Browser.BeforeCommand(_ => Task.Delay(1));
        var commands = RecordCommands();

        (await Browser.Page<LoginPage>().LogInAsync("ann")).Should().Be("ann");
        commands.Should().Equal("/LogIn", "LogIn/Fill", "Fill/SetValue", "LogIn/GetValue");
    }

    [Fact]
    public async Task An_overwrite_changes_a_methods_arguments_and_may_call_it_twice()
    {
        await Show("<input>");
        Browser.OverwriteCommand("logIn", async (call, next) =>
            $"{await next(call)} {await next(call with { Arguments = ["bob"] })}"
        );

        (await Browser.Page<LoginPage>().LogInAsync("ann")).Should().Be("ann bob");
    }

    [Fact]
    public void A_page_object_that_cannot_be_proxied_says_why()
    {
        Assert
            .Throws<ArgumentException>(Browser.Page<SealedPage>)
            .Message.Should()
            .Contain("SealedPage")
            .And.Contain("sealed");
        Assert.Throws<InvalidOperationException>(() => new LoginPage()).Message.Should().Contain("Page<LoginPage>()");
    }

    public class LoginPage : PageObject
    {
        private readonly IElementChain _user;

        public LoginPage() => _user = Browser.Find("input");

        public virtual async Task<string> LogInAsync(string user, CancellationToken cancellationToken = default)
        {
            await FillAsync(user);
            return await _user.GetValueAsync(cancellationToken);
        }

        public virtual Task FillAsync(string user) => _user.SetValueAsync(user);
    }

    public sealed class SealedPage : PageObject;
}
