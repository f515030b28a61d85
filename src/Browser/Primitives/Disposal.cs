namespace Fluent.Browser.Primitives;

/// <summary>Disposing what may not exist.</summary>
internal static class Disposal
{
    public static ValueTask DisposeIfAnyAsync(this IAsyncDisposable? resource) => resource?.DisposeAsync() ?? default;
}
