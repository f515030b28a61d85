namespace Fluent.Browser.Features;

/// <summary>Work that needs the page which a command is about to leave.</summary>
internal sealed class BeforeLeaving
{
    private readonly Registrations<Func<TimeSpan, Task>> _work = new();

    /// <param name="work">Takes how long it may hold the command up.</param>
    public IDisposable Add(Func<TimeSpan, Task> work) => _work.Add(work);

    public Task RunAsync() => Task.WhenAll(_work.Entries.Select(entry => entry.Value(Undo.Patience)));
}
