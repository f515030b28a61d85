namespace Fluent.Browser.Tool;

/// <summary>
/// The statements that take a user to the window of each step: to a new one by its title or URL, and back by its
/// handle.
/// </summary>
internal sealed class WindowSwitches(IReadOnlyList<Step> steps)
{
    private readonly Dictionary<int, string> _currentByLane = [];
    private readonly Dictionary<string, string> _variablesByHandle = [];

    /// <summary>It must be asked about each step once, in their order.</summary>
    /// <param name="user">The code for the step's browser.</param>
    public List<string> Before(int index, string user)
    {
        var step = steps[index];
        var statements = new List<string>();
        if (step.Window is not { } window || _currentByLane.TryAdd(step.Lane, window.Handle))
        {
            return statements;
        }

        var left = _currentByLane[step.Lane];
        if (left == window.Handle)
        {
            return statements;
        }

        var comesBack = steps.Skip(index).Any(later => later.Window?.Handle == left);
        if (comesBack && _variablesByHandle.TryAdd(left, $"window{_variablesByHandle.Count + 1}"))
        {
            statements.Add($"var {_variablesByHandle[left]} = await {user}.GetWindowHandleAsync();");
        }

        if (step is not Step.NewWindow)
        {
            var wanted = _variablesByHandle.GetValueOrDefault(window.Handle) ?? Json.Quote(window.Match);
            statements.Add($"await {user}.SwitchWindowAsync({wanted});");
        }

        _currentByLane[step.Lane] = window.Handle;
        return statements;
    }
}
