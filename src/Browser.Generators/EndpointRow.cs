using System.Text.RegularExpressions;

namespace Fluent.Browser.Generators;

/// <summary>A row of Endpoints.tsv.</summary>
internal sealed class EndpointRow(string[] cells)
{
    public string Protocol => cells[0];

    public string Command => cells[1];

    public string Request => $"{cells[2]} {cells[3]}";

    public bool IsDeprecated => cells[5].Contains("deprecated");

    public string Successor => cells[6];

    public string Summary => cells[7];

    /// <summary>The route's variables, then the required fields, then the optional ones.</summary>
    public IReadOnlyList<EndpointParameter> Parameters { get; } =
    [
        .. Regex
            .Matches(cells[3], @"(?<=[/=]):(\w+)")
            .Cast<Match>()
            .Select(match => match.Groups[1].Value)
            .Where(name => name != "sessionId")
            .Select(name => new EndpointParameter($"{name}:string", isInRoute: true))
            .Concat(
                cells[4]
                    .Split([' '], StringSplitOptions.RemoveEmptyEntries)
                    .Select(field => new EndpointParameter(field, isInRoute: false))
            )
            .OrderBy(parameter => parameter.IsOptional),
    ];

    /// <summary>Rows of one command share a method if this is the same.</summary>
    public string Shape => string.Join(" ", Parameters.Select(parameter => parameter.Field));
}

/// <summary>A route's variable or a body's field, as a C# parameter.</summary>
/// <param name="declaration">Such as <c>script?:number|null</c>.</param>
internal sealed class EndpointParameter(string declaration, bool isInRoute)
{
    public string Field { get; } = declaration.Split(':')[0].TrimEnd('?');

    public string Union { get; } = declaration.Split(':')[1];

    public bool IsOptional => declaration.Contains("?:");

    public bool IsInRoute => isInRoute;

    public bool IsSecret => Field is "password" or "privateKey";

    public string Name => Regex.Replace(Field, "_(.)", match => match.Groups[1].Value.ToUpperInvariant());

    public string Type =>
        Union.Replace("|null", "") switch
        {
            "string" => "string",
            "number" => "double",
            "boolean" => "bool",
            "string[]" => "global::System.Collections.Generic.IEnumerable<string>",
            "object[]" => "global::System.Collections.Generic.IEnumerable<object>",
            "any[]" => "global::System.Collections.Generic.IEnumerable<object?>",
            _ => "object",
        } + (IsOptional || Union.EndsWith("|null", StringComparison.Ordinal) ? "?" : "");
}
