namespace Fluent.Browser.Engine;

/// <summary>Chooses the engine for a window: the page script's, unless it is the screen of a native app.</summary>
internal sealed class Engines(EngineContext context)
{
    public PageEngine Page { get; } = new(context);

    public IQueryEngine For(Attempt attempt) => attempt.Window is INativeScreen screen ? screen.Engine : Page;
}
