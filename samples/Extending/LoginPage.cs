namespace Extending;

// begin-snippet: page-object
public class LoginPage : PageObject
{
    public IElementChain Greeting => Browser.Find("#greeting");

    public virtual async Task LogInAsync(string user, Secret password)
    {
        await Browser.Find("#cookies button").ClickIfDisplayedAsync();
        await Browser.Find(Selector.Label("Name")).SetValueAndVerifyAsync(user);
        await Browser.Find(Selector.Label("Password")).SetValueAsync(password);
        await Browser.Find(Selector.Role("button", "Log in")).ClickAsync();
    }
}
// end-snippet
