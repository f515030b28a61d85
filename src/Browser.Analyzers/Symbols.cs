using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Fluent.Browser.Analyzers;

/// <summary>Questions about a user's symbols.</summary>
internal static class Symbols
{
    /// <summary>Whether it is this library's, or is called on one of its types, as a custom command is.</summary>
    public static bool IsCommand(this IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var receiver = method.IsExtensionMethod ? method.Parameters[0].Type : call.Instance?.Type;
        return method.IsOurs() || receiver?.IsOurs() == true;
    }

    public static bool IsOurs(this ISymbol symbol) =>
        symbol.ContainingAssembly?.Name is { } name
        && (name == "Fluent.Browser" || name.StartsWith("Fluent.Browser.", StringComparison.Ordinal));

    public static bool IsTask(this ITypeSymbol type) =>
        type.Name is "Task" or "ValueTask" && type.ContainingNamespace.ToDisplayString() == "System.Threading.Tasks";

    public static bool DerivesFrom(this ITypeSymbol type, string baseName) =>
        type.BaseType is { } parent && (parent.ToDisplayString() == baseName || parent.DerivesFrom(baseName));

    public static AttributeData? FindAttribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.ToDisplayString() == name);

    /// <summary>The types in a namespace or a type, at any depth.</summary>
    public static IEnumerable<INamedTypeSymbol> AllTypes(this INamespaceOrTypeSymbol container) =>
        container.GetTypeMembers().Concat(container.GetMembers().OfType<INamespaceOrTypeSymbol>().SelectMany(AllTypes));
}
