using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Snippets.Reference;

/// <summary>A type's asynchronous methods, with their summaries, as a Markdown table.</summary>
internal static partial class MethodTable
{
    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(string)] = "string",
        [typeof(int)] = "int",
        [typeof(bool)] = "bool",
        [typeof(double)] = "double",
        [typeof(object)] = "object",
        [typeof(byte[])] = "byte[]",
    };

    public static string Of(Type type)
    {
        var comments = XDocument
            .Load(Path.ChangeExtension(type.Assembly.Location, "xml"))
            .Descendants("member")
            .ToList();
        var rows = type.GetMethods(
                BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly
            )
            .Where(method => method.Name.EndsWith("Async", StringComparison.Ordinal))
            .GroupBy(method => method.Name)
            .OrderBy(overloads => overloads.Key, StringComparer.Ordinal)
            .Select(overloads =>
            {
                var summaries = comments
                    .Where(comment =>
                        Regex.IsMatch(
                            (string)comment.Attribute("name")!,
                            $@"\AM:{Regex.Escape(type.FullName!)}\.{overloads.Key}\b"
                        )
                    )
                    .Elements("summary")
                    .Select(Markdown);
                return $"| {string.Join("<br>", overloads.Select(Signature))} | {string.Join("<br>", summaries)} |\n";
            });
        return $"| Method | What it does |\n|---|---|\n{string.Concat(rows)}";
    }

    private static string Signature(MethodInfo method)
    {
        var parameters = method
            .GetParameters()
            .Where(parameter => parameter.ParameterType != typeof(CancellationToken))
            .Select(parameter =>
                parameter.IsOptional
                    ? $"[{NameOf(parameter.ParameterType)} {parameter.Name}]"
                    : $"{NameOf(parameter.ParameterType)} {parameter.Name}"
            );
        var result = method.ReturnType.GenericTypeArguments is [var type] ? $" → {NameOf(type)}" : "";
        return $"`{method.Name}{(method.IsGenericMethod ? "<T>" : "")}({string.Join(", ", parameters)}){result}`";
    }

    private static string NameOf(Type type) =>
        Keywords.GetValueOrDefault(type)
        ?? (
            Nullable.GetUnderlyingType(type) is { } value ? $"{NameOf(value)}?"
            : type.IsGenericType
                ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>"
            : type.Name
        );

    private static string Markdown(XElement summary) =>
        WhiteSpace()
            .Replace(
                string.Concat(
                    summary
                        .Nodes()
                        .Select(node =>
                            node switch
                            {
                                XText text => text.Value,
                                XElement { IsEmpty: true } reference =>
                                    $"`{reference.FirstAttribute!.Value.Split('(', '`')[0].Split('.', ':')[^1]}`",
                                _ => $"`{((XElement)node).Value}`",
                            }
                        )
                ),
                " "
            )
            .Trim()
            .Replace("|", "\\|", StringComparison.Ordinal);

    [GeneratedRegex(@"\s+")]
    private static partial Regex WhiteSpace();
}
