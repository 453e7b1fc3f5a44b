namespace Cauchy.Bundle;

/// <summary>Questions about symbols that Roslyn has no one call for.</summary>
internal static class Symbols
{
    public static HashSet<ISymbol> NewSet() => new(SymbolEqualityComparer.Default);

    public static Dictionary<ISymbol, TValue> NewMap<TValue>() => new(SymbolEqualityComparer.Default);

    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    /// <summary>The symbol as it is declared: without type arguments, and the property for an accessor.</summary>
    public static ISymbol Definition(this ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol { ReducedFrom: { } extension } => extension.OriginalDefinition,
            IMethodSymbol { AssociatedSymbol: { } owner } => owner.OriginalDefinition,
            _ => symbol.OriginalDefinition,
        };

    /// <summary>The member that starts a chain of overrides.</summary>
    public static ISymbol Slot(this ISymbol member) =>
        member switch
        {
            IMethodSymbol { OverriddenMethod: { } method } => method.Slot(),
            IPropertySymbol { OverriddenProperty: { } property } => property.Slot(),
            _ => member.Definition(),
        };

    public static bool IsDispatched(this ISymbol member) => member.IsVirtual || member.IsAbstract || member.IsOverride;

    public static bool IsPublic(this ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected
        && (symbol.ContainingType?.IsPublic() ?? true);

    public static IEnumerable<INamedTypeSymbol> SelfAndBases(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? next = type; next is not null; next = next.BaseType)
            yield return next.OriginalDefinition;
    }

    /// <summary>The arguments of a type, and of those that it is nested in.</summary>
    public static IEnumerable<ITypeSymbol> AllTypeArguments(this INamedTypeSymbol type) =>
        type.TypeArguments.Concat(type.ContainingType?.AllTypeArguments() ?? []);

    public static IEnumerable<ISymbol> MembersWithoutAccessors(this INamedTypeSymbol type) =>
        type.GetMembers().Where(member => member is not (ITypeSymbol or IMethodSymbol { AssociatedSymbol: not null }));

    /// <summary>The member or type in whose text a symbol is declared.</summary>
    public static MemberDeclarationSyntax? Declaration(this ISymbol symbol) =>
        symbol.Locations is [{ SourceTree: { } tree } place, ..]
            ? tree.GetRoot().FindToken(place.SourceSpan.Start).Parent!.FirstAncestorOrSelf<MemberDeclarationSyntax>()
            : null;

    public static ISymbol? SymbolOf(this SemanticModel model, SyntaxNode node)
    {
        SymbolInfo info = model.GetSymbolInfo(node);
        return info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
    }

    public static IOperation WithConversions(this IOperation operation) =>
        operation.Parent is IConversionOperation { IsImplicit: true } outer ? outer.WithConversions() : operation;

    /// <summary>The outermost operations in a piece of syntax.</summary>
    public static IEnumerable<IOperation> OperationsIn(this SemanticModel model, SyntaxNode node)
    {
        if (model.GetOperation(node) is not { } operation)
            return node.ChildNodes().SelectMany(model.OperationsIn);

        // A file stands for its top-level statements alone, and a type for its primary constructor.
        IEnumerable<SyntaxNode> members = node.ChildNodes()
            .Where(child => child is MemberDeclarationSyntax and not GlobalStatementSyntax);
        return members.SelectMany(model.OperationsIn).Prepend(operation);
    }
}
