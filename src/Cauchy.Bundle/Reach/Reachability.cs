using Cauchy.Bundle.Writing;

namespace Cauchy.Bundle.Reach;

/// <summary>
/// Finds what a program needs of the library. It starts from nothing: no class has an instance, and no parameter a
/// value. Code is printed without the branches that this rules out, what is left adds to the facts, and whatever relied
/// on a fact is printed again until nothing changes.
/// </summary>
internal sealed partial class Reachability
{
    private static readonly string[] CalledByPattern =
    [
        "Dispose",
        "Deconstruct",
        "GetEnumerator",
        "MoveNext",
        "Current",
        "GetPinnableReference",
    ];

    private readonly Library library;
    private readonly Facts facts;
    private readonly Exposure exposure = new();
    private readonly HashSet<ISymbol> declared = Symbols.NewSet();
    private readonly HashSet<ISymbol> needsBody = Symbols.NewSet();
    private readonly HashSet<ISymbol> calledSlots = Symbols.NewSet();
    private readonly List<(ISymbol Symbol, MemberDeclarationSyntax Syntax)> declarations = [];
    private readonly Dictionary<SyntaxNode, Printer> printed = [];

    public Reachability(Library library, Submission program)
    {
        this.library = library;
        facts = new Facts(library);
        program.Types.ForEach(facts.Construct);
        foreach (ISymbol symbol in program.Named)
        {
            Use(symbol);

            // The judge may define other symbols, and the program's constants may depend on them.
            if (program.HasConditionalCode)
                facts.ForgetArguments(symbol);
        }
        foreach (SemanticModel model in program.Models)
        {
            foreach (IOperation operation in model.OperationsIn(model.SyntaxTree.GetRoot()))
                Visit(operation, dropped: []);
        }
        foreach (INamedTypeSymbol type in program.Types)
            UseWhatIsImplemented(type);

        for (int known = -1; known != Knowledge; )
        {
            known = Knowledge;
            for (int i = 0; i < declarations.Count; i++)
                Print(declarations[i].Symbol, declarations[i].Syntax);
            foreach (INamedTypeSymbol type in declared.OfType<INamedTypeSymbol>().Concat(program.Types).ToArray())
                Complete(type);
        }
    }

    /// <summary>The names of members that the compiler, the framework or the program looks for.</summary>
    public HashSet<string> FixedNames { get; } = [.. CalledByPattern, "Length", "Count", "Slice"];

    /// <summary>The declarations that stay. For a type, this is the text before its members.</summary>
    public IReadOnlyDictionary<SyntaxNode, Printer> Printed => printed;

    // All of these only grow.
    private int Knowledge => declared.Count + needsBody.Count + calledSlots.Count + facts.Count + exposure.Count;

    private bool CanRun(ISymbol symbol) =>
        symbol is INamedTypeSymbol type
            ? facts.HasInstances(type)
            : needsBody.Contains(symbol) && (symbol.IsStatic || facts.HasInstances(symbol.ContainingType));

    private void Print(ISymbol symbol, MemberDeclarationSyntax syntax)
    {
        bool canRun = CanRun(symbol);
        if (printed.TryGetValue(syntax, out Printer? last) && last.CanRun == canRun && !last.IsProvisional)
            return;
        int assumptions = facts.Assumptions;
        var printer = new Printer(library, facts, syntax, canRun, declared.Contains);
        foreach (IOperation operation in printer.Code.SelectMany(library.ModelOf(syntax).OperationsIn))
            Visit(operation, printer.Dropped);
        foreach (ISymbol mentioned in printer.Mentions)
            Use(mentioned);
        printer.IsProvisional |= facts.Assumptions != assumptions;
        printed[syntax] = printer;
    }

    private void Use(ISymbol symbol)
    {
        if (symbol is not (INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol or IEventSymbol))
            return;
        NoteTypeArguments(symbol);
        symbol = symbol.Definition();
        if (!library.Owns(symbol) || symbol is IMethodSymbol { MethodKind: MethodKind.LocalFunction })
            return;
        if (symbol is not ITypeSymbol && symbol.IsDispatched())
            calledSlots.Add(symbol.Slot());
        else
            needsBody.Add(symbol);
        Declare(symbol);
    }

    /// <summary>Uses this very member, and not one that overrides it.</summary>
    private void UseDirectly(ISymbol member)
    {
        needsBody.Add(member.Definition());
        Declare(member.Definition());
    }

    private void Declare(ISymbol symbol)
    {
        if (!library.Owns(symbol) || symbol.ContainingType is { IsAnonymousType: true } || !declared.Add(symbol))
            return;
        if (symbol.ContainingType is { } container)
            Declare(container);
        if (symbol is INamedTypeSymbol type)
        {
            if (type.IsValueType)
                facts.Construct(type);
            foreach (SyntaxReference part in type.DeclaringSyntaxReferences)
                declarations.Add((type, (MemberDeclarationSyntax)part.GetSyntax()));
            return;
        }
        Declare(symbol.Slot());
        if (!symbol.IsImplicitlyDeclared && symbol.Declaration() is { } syntax and not BaseTypeDeclarationSyntax)
            declarations.Add((symbol, syntax));
        foreach (ISymbol partner in symbol.ContainingType!.GetMembers(PartnerOf(symbol.Name)))
            Declare(partner);
    }

    // C# wants these operators declared in pairs.
    private static string PartnerOf(string name) =>
        name switch
        {
            "op_Equality" => "op_Inequality",
            "op_Inequality" => "op_Equality",
            "op_LessThan" => "op_GreaterThan",
            "op_GreaterThan" => "op_LessThan",
            "op_LessThanOrEqual" => "op_GreaterThanOrEqual",
            "op_GreaterThanOrEqual" => "op_LessThanOrEqual",
            _ when name.StartsWith("op_Checked", StringComparison.Ordinal) => "op_" + name["op_Checked".Length..],
            _ => "",
        };
}
