using System.Text;

namespace Fluent.Browser.Queries;

/// <summary>One exchange with the page script in one frame.</summary>
internal static class PageScriptClient
{
    public static async Task<JsonElement> AskAsync(this IFrame frame, Operation operation, ReadOnlyMemory<Link> links, TimeSpan wait, bool explain, bool waitsForBlazor, CancellationToken cancellationToken)
    {
        var request = Json.Write((operation, links, wait, explain, waitsForBlazor), static (writer, request) =>
        {
            writer.WriteStartObject();
            writer.WriteString("operation"u8, request.operation.Name);
            writer.WriteNumber("wait"u8, Math.Ceiling(request.wait.TotalMilliseconds));
            writer.WriteBoolean("explain"u8, request.explain);
            writer.WriteBoolean("blazor"u8, request.waitsForBlazor);
            writer.WriteStartArray("links"u8);
            foreach (var link in request.links.Span)
            {
                link.WriteTo(writer);
            }

            writer.WriteEndArray();
            writer.WritePropertyName("options"u8);
            (request.operation.Options ?? []).WriteTo(writer);
            writer.WriteEndObject();
        });
        return Json.Parse(await frame.AskAsync(Encoding.UTF8.GetString(request.Span), cancellationToken).ConfigureAwait(false));
    }

    /// <summary>Runs an operation once on the iframe element of a hop.</summary>
    public static async Task<(JsonElement Value, Obstacle? Obstacle)> AskAsync(this Hop hop, Operation operation, CancellationToken cancellationToken)
    {
        JsonElement reply;
        try
        {
            reply = await hop.Parent.AskAsync(operation, new[] { Link.ToNode(hop.Node) }, TimeSpan.Zero, explain: false, waitsForBlazor: false, cancellationToken).ConfigureAwait(false);
        }
        catch (DocumentGoneException)
        {
            return (default, new Obstacle("is in a frame that keeps being replaced"));
        }

        return reply.Find("obstacle") is { } obstacle ? (default, Obstacle.Read(obstacle, 0) with { MissingLink = null })
            : reply.TryGetProperty("value", out var value) ? (value, null)
            : throw new ScriptException($"The page script failed: {reply.TextOrNull("error")}");
    }
}
