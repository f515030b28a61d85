using System.Numerics;

namespace Fluent.Browser.Inspecting;

/// <summary>
/// Goes from a place on the screen to a chain, and from a chain to places on the screen, through frames.
/// </summary>
internal static class ElementPicker
{
    private const int MostMarks = 200;

    /// <summary>Gives the best chain for what is at a point of a window's viewport.</summary>
    /// <exception cref="BrowserException">There is nothing, or no chain reaches it.</exception>
    public static async Task<string> PickAsync(
        Session session,
        IWindow window,
        ViewportPoint point,
        CancellationToken cancellationToken
    )
    {
        if (window is INativeScreen)
        {
            throw new UnsupportedCommandException("Elements can be picked in a web page, and not in a native app.");
        }

        var chains = new List<string>();
        for (var frame = window.Top; ; )
        {
            var pick = new Operation.Pick(point, session.Options.TestIdAttribute);
            var picked = await frame.RunAsync(pick, cancellationToken).ConfigureAwait(false);
            chains.Add(
                picked.TextOrNull("chain") is { Length: > 0 } chain
                    ? chain
                    : throw new ElementNotFoundException("There is no element at that place.")
            );
            if (!picked.IsTrue("isFrame"))
            {
                return string.Join(".Frame().", chains);
            }

            var hop = new Hop(frame, picked.Text("node"));
            Matrix3x2.Invert(await OutOfAsync(hop, cancellationToken).ConfigureAwait(false), out var inwards);
            var inside = Vector2.Transform(new((float)point.X, (float)point.Y), inwards);
            point = new(inside.X, inside.Y);
            frame = await frame.EnterAsync(hop.Node, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>
    /// Counts all that a chain's last link finds, and gives the first few as rectangles in the viewport.
    /// </summary>
    /// <returns>With a remark if an earlier link matched several.</returns>
    public static async Task<(int Count, IReadOnlyList<Rect> Marks, string? Remark)> MatchAsync(
        Session session,
        IWindow window,
        Query chain,
        CancellationToken cancellationToken
    )
    {
        var links = chain.Links[^1] is SelectorLink last
            ? chain.Links.SetItem(chain.Links.Length - 1, last with { All = true })
            : chain.Links;
        var reading = new Reading(window is INativeScreen ? Reader.Rect : Reader.Bounds);
        var answer = await session
            .Queries.WaitAsync(
                new Query(links) { Origin = Place.TopOf(window) },
                new Operation.ReadAll(reading),
                new Deadline(TimeSpan.Zero),
                cancellationToken
            )
            .ConfigureAwait(false);
        if (answer.Obstacle is not null)
        {
            return (0, [], null);
        }

        var outwards = Matrix3x2.Identity;
        foreach (var hop in answer.Hops)
        {
            outwards *= await OutOfAsync(hop, cancellationToken).ConfigureAwait(false);
        }

        var marks = answer
            .Value.EnumerateArray()
            .Select(Rect.Read)
            .Where(bounds => bounds is { Width: > 0, Height: > 0 })
            .Take(MostMarks)
            .Select(bounds => Transform(bounds, outwards));
        return (answer.Value.GetArrayLength(), [.. marks], answer.Ambiguity?.ToString());
    }

    /// <summary>What carries a point in an iframe out to the document around it.</summary>
    private static async Task<Matrix3x2> OutOfAsync(Hop hop, CancellationToken cancellationToken)
    {
        var (axes, obstacle) = await hop.AskAsync(new Operation.Read(new(Reader.FrameAxes)), cancellationToken)
            .ConfigureAwait(false);
        if (obstacle is not null)
        {
            throw new ElementNotFoundException("The frame has left the page.");
        }

        var (origin, right, down) = (Axis(0), Axis(1), Axis(2));
        return new Matrix3x2(
            (float)(right.X - origin.X),
            (float)(right.Y - origin.Y),
            (float)(down.X - origin.X),
            (float)(down.Y - origin.Y),
            (float)origin.X,
            (float)origin.Y
        );

        ViewportPoint Axis(int index) => ViewportPoint.Read(axes[index]);
    }

    private static Rect Transform(Rect bounds, Matrix3x2 matrix)
    {
        var corners = (
            from x in new[] { bounds.X, bounds.X + bounds.Width }
            from y in new[] { bounds.Y, bounds.Y + bounds.Height }
            select Vector2.Transform(new((float)x, (float)y), matrix)
        ).ToList();
        var (least, most) = (corners.Aggregate(Vector2.Min), corners.Aggregate(Vector2.Max));
        return new Rect(least.X, least.Y, most.X - least.X, most.Y - least.Y);
    }
}
