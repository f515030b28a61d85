namespace Fluent.Browser;

/// <summary>A rectangle, in CSS pixels.</summary>
/// <param name="X">Its left edge.</param>
/// <param name="Y">Its top edge.</param>
/// <param name="Width">Its width.</param>
/// <param name="Height">Its height.</param>
public readonly record struct Rect(double X, double Y, double Width, double Height)
{
    internal static Rect Read(JsonElement json) =>
        new(json.Number("x"), json.Number("y"), json.Number("width"), json.Number("height"));

    internal bool Contains(Rect inner) =>
        inner.X >= X && inner.Y >= Y && inner.X + inner.Width <= X + Width && inner.Y + inner.Height <= Y + Height;
}

/// <summary>A place in a viewport, in CSS pixels.</summary>
internal readonly record struct ViewportPoint(double X, double Y)
{
    public static ViewportPoint Read(JsonElement json) => new(json.Number("x"), json.Number("y"));

    public JsonObject ToJson() => new() { ["x"] = X, ["y"] = Y };
}

/// <summary>The outer size of a window, in CSS pixels.</summary>
/// <param name="Width">Its width.</param>
/// <param name="Height">Its height.</param>
public readonly record struct WindowSize(int Width, int Height);
