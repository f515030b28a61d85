namespace AppTests;

public sealed class JupyterLabTests(JupyterLabTests.Server server) : Story, IClassFixture<JupyterLabTests.Server>
{
    private const string Token = JupyterServer.Token;

    [Theory]
    [InlineData("ann", "bob")]
    [InlineData("bob", "ann")]
    public async Task Users_edit_and_run_a_cell_and_offline_edits_merge(string author, string traveller)
    {
        var notebook = server.NewNotebook();
        await Users.EachAsync(
            (name, user) =>
                user.NavigateAsync($"{server.Origin}/lab/workspaces/{name}-{author}/tree/{notebook}?token={Token}")
        );
        await Expect(Users.Find(".jp-Notebook-ExecutionIndicator").WithTimeout(Patience))
            .ToHaveAttributeAsync("data-status", "idle");

        await CellOf(author, 0).TypeAsync("6 * ");
        await Expect(CellOf(traveller, 0)).ToHaveTextAsync(TextMatch.Containing("6 *"));
        await CellOf(traveller, 0).TypeAsync("7");
        await CellOf(traveller, 0).PressAsync("Control+Enter");
        await Expect(Users.Find(".jp-OutputArea-output").WithTimeout(Patience)).ToHaveTextAsync("42");

        // It comes with the first poll that fails, which a slow machine lets happen before the typing.
        await using var complaint = await Users[traveller]
            .WhenDisplayedAsync(".jp-Dialog", dialog => dialog.Find("button=Close").ClickAsync());
        await Users[traveller].ThrottleNetworkAsync(NetworkConditions.Offline);
        await CellOf(traveller, 1).TypeAsync("away");
        await CellOf(author, 2).TypeAsync("home");
        await Expect(CellOf(author, 1)).Not.ToHaveTextAsync(TextMatch.Containing("away"));
        await Users[traveller].ThrottleNetworkAsync(NetworkConditions.Online);

        await Expect(CellOf(author, 1).WithTimeout(Patience)).ToHaveTextAsync(TextMatch.Containing("away"));
        await Expect(CellOf(traveller, 2).WithTimeout(Patience)).ToHaveTextAsync(TextMatch.Containing("home"));
    }

    [Fact]
    public async Task Users_place_carets_select_paste_and_compose_in_CodeMirror()
    {
        var notebook = server.NewNotebook();
        await Users.EachAsync(
            (name, user) =>
                user.NavigateAsync($"{server.Origin}/lab/workspaces/{name}-carets/tree/{notebook}?token={Token}")
        );
        await Expect(Users.Find(".jp-Notebook-ExecutionIndicator").WithTimeout(Patience))
            .ToHaveAttributeAsync("data-status", "idle");

        var cell = Users.FindAll(".jp-Notebook .jp-Cell")[0].Find(".cm-content");
        await Editing.ExerciseAsync(Users, cell, ".cm-line", ".jp-remote-cursor");
    }

    private IElementChain CellOf(string user, int index) =>
        Users[user].FindAll(".jp-Notebook .jp-Cell")[index].Find(".cm-content");

    public sealed class Server : JupyterServer, IAsyncLifetime;
}
