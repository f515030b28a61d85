namespace Fluent.Browser.Engine;

/// <summary>Where chains start: the window and frame that were last switched to.</summary>
internal sealed class CurrentPlace(IWindow firstWindow)
{
    public Place Value { get; set; } = Place.TopOf(firstWindow);

    /// <summary>A try at a query from here, or from where it was awaited.</summary>
    public Attempt Begin(Query query, Deadline deadline) => new(query, query.Origin ?? Value, deadline);
}
