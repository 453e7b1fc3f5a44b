namespace Cauchy.Bundle.Reach;

/// <summary>The types that code may print, or do generic math on, without naming them.</summary>
internal sealed class Exposure
{
    private readonly HashSet<ISymbol> exposed = Symbols.NewSet();
    private readonly Dictionary<ISymbol, HashSet<ISymbol>> arguments = Symbols.NewMap<HashSet<ISymbol>>();

    public int Count => exposed.Count;

    public bool Includes(INamedTypeSymbol type) =>
        type.SelfAndBases().Concat(type.AllInterfaces).Any(kind => IsFromSource(kind) && Has(kind));

    public void Add(ITypeSymbol? type)
    {
        switch (type)
        {
            case IArrayTypeSymbol array:
                Add(array.ElementType);
                break;
            case INamedTypeSymbol { IsAnonymousType: true } anonymous:
                foreach (IPropertySymbol property in anonymous.GetMembers().OfType<IPropertySymbol>())
                    Add(property.Type);
                break;
            case INamedTypeSymbol named:
                exposed.Add(named.OriginalDefinition);
                foreach (ITypeSymbol argument in named.AllTypeArguments())
                    Add(argument);
                break;
            case ITypeParameterSymbol when exposed.Add(type.OriginalDefinition):
                foreach (ITypeSymbol argument in arguments.GetValueOrDefault(type.OriginalDefinition, []).ToArray())
                    Add(argument);
                break;
        }
    }

    /// <summary>Notes that what happens to a type parameter happens to this type.</summary>
    public void Bind(ITypeParameterSymbol parameter, ITypeSymbol argument)
    {
        parameter = parameter.OriginalDefinition;
        if (!arguments.TryGetValue(parameter, out HashSet<ISymbol>? known))
            arguments[parameter] = known = Symbols.NewSet();
        if (known.Add(argument) && (Has(parameter) || MayExpose(parameter)))
            Add(argument);
    }

    private static bool IsFromSource(ISymbol symbol) => !symbol.DeclaringSyntaxReferences.IsEmpty;

    // Merely implementing an interface of generic math, with the type itself as an argument, calls nothing.
    private static bool HasForeignConstraint(ITypeParameterSymbol parameter) =>
        parameter.DeclaringType is not { TypeKind: TypeKind.Interface, DeclaringSyntaxReferences: [] }
        && parameter
            .ConstraintTypes.SelectMany(constraint => constraint.AllInterfaces.Append(constraint))
            .Any(constraint => constraint.TypeKind == TypeKind.Interface && !IsFromSource(constraint));

    // The framework's code is not read. Its collections and queries print nothing, but for a key in an error message.
    // Any other assembly may print what it is given.
    private static bool MayExpose(ITypeParameterSymbol parameter) =>
        HasForeignConstraint(parameter)
        || !(IsFromSource(parameter) || JudgeCompiler.IsFramework(parameter.ContainingAssembly))
        || parameter.Name == "TKey"
        || parameter.DeclaringMethod?.IsDispatched() == true
        || parameter.DeclaringMethod?.Name is "Join" or "Concat" or "Format" or "Cast" or "OfType"
        || parameter.DeclaringMethod?.Name is "AppendJoin" or "AppendFormat" or "AppendFormatted";

    private bool Has(ITypeSymbol type) => exposed.Contains(type.OriginalDefinition);
}
