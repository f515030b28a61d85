using System.Security;

namespace Fluent.Browser.Generators;

/// <summary>Writes the method for the rows that share a command's name and parameters.</summary>
internal static class EndpointWriter
{
    private static readonly Dictionary<string, string> ProtocolNames = new()
    {
        ["w3c"] = "W3C",
        ["jsonwire"] = "JsonWire",
        ["mobile-jsonwire"] = "MobileJsonWire",
        ["chromium"] = "Chromium",
        ["gecko"] = "Gecko",
        ["appium"] = "Appium",
        ["grid"] = "Grid",
    };

    /// <param name="isFirst">
    /// Whether it gets the plain name. The others are named after their protocol, and ask for that protocol's row.
    /// </param>
    public static string Write(IReadOnlyList<EndpointRow> rows, bool isFirst)
    {
        var row = rows[0];
        var protocol = isFirst ? "" : ProtocolNames[row.Protocol];
        var method = $"{char.ToUpperInvariant(row.Command[0])}{row.Command.Substring(1)}{protocol}Async";
        var command = isFirst ? row.Command : $"{row.Protocol}/{row.Command}";
        var parameters = string.Concat(
            row.Parameters.Select(parameter =>
                $"{parameter.Type} @{parameter.Name}{(parameter.IsOptional ? " = null" : "")}, "
            )
        );
        var arguments = row.Parameters.Count == 0 ? "null" : "given";
        string[] lines =
        [
            $"/// <summary>{Escape(row.Summary)}</summary>",
            $"/// <remarks>{string.Join(" ", rows.Select(Describe))}</remarks>",
            .. row.Parameters.Select(parameter =>
                $"/// <param name=\"{parameter.Name}\">The {(parameter.IsInRoute ? "route's" : "body's")} "
                + $"<c>{parameter.Field}</c>: {Escape(parameter.Union.Replace("|", " or "))}.</param>"
            ),
            "/// <param name=\"webDriver\">The session's protocol commands.</param>",
            "/// <param name=\"cancellationToken\">Ends the wait for the reply.</param>",
            "/// <inheritdoc cref=\"IWebDriverProtocol.SendAsync\" path=\"/exception\"/>",
            $"public static global::System.Threading.Tasks.Task<global::System.Text.Json.Nodes.JsonNode?> {method}(",
            $"    this IWebDriverProtocol webDriver, {parameters}global::System.Threading.CancellationToken "
                + "cancellationToken = default)",
            "{",
            "    global::System.ArgumentNullException.ThrowIfNull(webDriver);",
            .. row.Parameters.Take(1).Select(_ => "    var given = new Parameters();"),
            .. row.Parameters.Select(parameter =>
                $"    given.{(parameter.IsOptional ? "AddIfGiven" : "Add")}(\"{parameter.Field}\", "
                + $"{(parameter.IsSecret ? $"Hidden(@{parameter.Name})" : $"@{parameter.Name}")});"
            ),
            $"    return webDriver.SendAsync(\"{command}\", {arguments}, cancellationToken);",
            "}",
        ];
        return string.Concat(lines.Select(line => $"    {line}\n"));
    }

    private static string Describe(EndpointRow row)
    {
        var deprecation = row.IsDeprecated ? ", deprecated" : "";
        var successor = row.Successor.Length > 0 ? $" in favour of {Escape(row.Successor)}" : "";
        return $"{ProtocolNames[row.Protocol]}: <c>{Escape(row.Request)}</c>{deprecation}{successor}.";
    }

    private static string Escape(string text) => SecurityElement.Escape(text);
}
