using Microsoft.CodeAnalysis;

namespace Fluent.Browser.Generators;

/// <summary>
/// Gives each partial type marked <c>[GroupOf(typeof(T))]</c> the group form of every member of <c>T</c> that it does
/// not declare itself.
/// </summary>
[Generator]
public sealed class GroupGenerator : IIncrementalGenerator
{
    private const string Attribute = "Fluent.Browser.Multiremote.GroupOfAttribute";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var groups = context.SyntaxProvider.ForAttributeWithMetadataName(
            Attribute,
            static (_, _) => true,
            static (target, _) =>
                new GroupType(
                    (INamedTypeSymbol)target.TargetSymbol,
                    (INamedTypeSymbol)target.Attributes[0].ConstructorArguments[0].Value!
                )
        );

        context.RegisterSourceOutput(groups.Collect(), static (output, all) =>
        {
            foreach (var group in all)
            {
                output.AddSource($"{group.Type.Name}.g.cs", new GroupWriter(group, all).Write());
            }
        });
    }
}

/// <summary>A group type, and the type of its members.</summary>
internal sealed class GroupType(INamedTypeSymbol type, INamedTypeSymbol member)
{
    public INamedTypeSymbol Type => type;

    public INamedTypeSymbol Member => member;

    public bool IsInterface => type.TypeKind == TypeKind.Interface;

    /// <summary>Whether this is the group form of <paramref name="single"/>.</summary>
    public bool StandsFor(ITypeSymbol single) =>
        SymbolEqualityComparer.Default.Equals(member, single)
        || (single.Name == "IElement" && member.Name == "IElementChain");
}
