namespace Cauchy.Bundle.Reach;

/// <summary>What the code found so far can bring about: which types have instances, and what is passed.</summary>
internal sealed partial class Facts(Library library)
{
    private readonly HashSet<ISymbol> constructed = Symbols.NewSet();
    private readonly HashSet<ISymbol> inhabited = Symbols.NewSet();
    private readonly HashSet<ISymbol> unknownParameters = Symbols.NewSet();
    private readonly Dictionary<ISymbol, HashSet<object?>> passed = Symbols.NewMap<HashSet<object?>>();
    private readonly Dictionary<ISymbol, bool> reassigned = Symbols.NewMap<bool>();
    private readonly Dictionary<ISymbol, List<ISymbol>> overrides = Symbols.NewMap<List<ISymbol>>();

    /// <summary>Grows with each new fact.</summary>
    public int Count { get; private set; }

    /// <summary>Grows with each answer that a new fact could overturn.</summary>
    public int Assumptions { get; private set; }

    public bool IsConstructed(INamedTypeSymbol type) => constructed.Contains(type.OriginalDefinition);

    /// <summary>Whether this type, or one derived from it, is constructed.</summary>
    public bool HasInstances(ITypeSymbol type) => inhabited.Contains(type.OriginalDefinition);

    public void Construct(INamedTypeSymbol type)
    {
        type = type.OriginalDefinition;
        if (!constructed.Add(type))
            return;
        Count++;
        inhabited.UnionWith(type.SelfAndBases().Concat(type.AllInterfaces.Select(face => face.OriginalDefinition)));
        HashSet<ISymbol> filled = Symbols.NewSet();
        foreach (IPropertySymbol property in type.SelfAndBases().SelectMany(OwnProperties))
        {
            if (property.IsDispatched() && filled.Add(property.Slot()))
                AddOverride(property.Slot(), property);
        }
        foreach (IPropertySymbol slot in type.AllInterfaces.Where(library.Owns).SelectMany(OwnProperties))
        {
            if (type.FindImplementationForInterfaceMember(slot) is { } property)
                AddOverride(slot.Definition(), property.Definition());
        }
    }

    public void Pass(IParameterSymbol parameter, IOperation argument)
    {
        if (KeyOf(parameter) is not { } key || unknownParameters.Contains(key))
            return;
        if (parameter.RefKind != RefKind.None || ValuesOf(argument) is not { } values)
        {
            Forget(key);
            return;
        }
        if (!passed.TryGetValue(key, out HashSet<object?>? known))
            passed[key] = known = [];
        Count += values.Count(known.Add);
    }

    /// <summary>Notes that a method has callers whose arguments are not seen.</summary>
    public void ForgetArguments(ISymbol member)
    {
        if (member.Definition().Slot() is not IMethodSymbol method)
            return;
        foreach (IParameterSymbol parameter in method.Parameters)
            Forget(parameter);
    }

    private static IEnumerable<IPropertySymbol> OwnProperties(INamedTypeSymbol type) =>
        type.GetMembers().OfType<IPropertySymbol>();

    // Overrides share their parameters' values.
    private IParameterSymbol? KeyOf(IParameterSymbol parameter) =>
        parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Ordinary } method
        && method.Slot() is IMethodSymbol slot
        && library.Owns(slot)
            ? slot.Parameters[parameter.Ordinal]
            : null;

    private void Forget(IParameterSymbol parameter) => Count += unknownParameters.Add(parameter) ? 1 : 0;

    private void AddOverride(ISymbol slot, ISymbol property)
    {
        if (!overrides.TryAdd(slot, [property]))
            overrides[slot].Add(property);
    }

    private bool IsReassigned(IParameterSymbol parameter)
    {
        if (reassigned.TryGetValue(parameter, out bool answer))
            return answer;
        var method = (MethodDeclarationSyntax)parameter.Declaration()!;
        SyntaxNode body = (SyntaxNode?)method.Body ?? method.ExpressionBody!.Expression;
        DataFlowAnalysis flow = library.ModelOf(body).AnalyzeDataFlow(body);
        return reassigned[parameter] = !flow.Succeeded || flow.WrittenInside.Any(parameter.Is);
    }
}
