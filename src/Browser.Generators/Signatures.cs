using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Fluent.Browser.Generators;

/// <summary>Writes the parts of a method's signature as C#.</summary>
internal static class Signatures
{
    private static readonly SymbolDisplayFormat Format =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    public static string Of(ITypeSymbol type) => type.ToDisplayString(Format);

    public static string Of(IParameterSymbol parameter, ITypeSymbol type) =>
        $"{(parameter.IsParams ? "params " : "")}{Of(type)} "
        + $"@{parameter.Name}{(parameter.HasExplicitDefaultValue ? $" = {DefaultOf(parameter)}" : "")}";

    public static string NameOf(IMethodSymbol method) =>
        method.IsGenericMethod
            ? $"{method.Name}<{string.Join(", ", method.TypeParameters.Select(parameter => parameter.Name))}>"
            : method.Name;

    public static string ConstraintsOf(IMethodSymbol method) =>
        string.Concat(
            method
                .TypeParameters.Select(parameter =>
                    (
                        parameter.Name,
                        Constraints: parameter
                            .ConstraintTypes.Select(Of)
                            .Concat(parameter.HasReferenceTypeConstraint ? ["class"] : [])
                            .ToList()
                    )
                )
                .Where(parameter => parameter.Constraints.Count > 0)
                .Select(parameter => $" where {parameter.Name} : {string.Join(", ", parameter.Constraints)}")
        );

    private static string DefaultOf(IParameterSymbol parameter) =>
        parameter.ExplicitDefaultValue is { } value ? $"({Of(parameter.Type)})({Literal(value)})" : "default";

    private static string? Literal(object value) =>
        SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false);
}
