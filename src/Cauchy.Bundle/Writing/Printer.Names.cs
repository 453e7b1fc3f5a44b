namespace Cauchy.Bundle.Writing;

// All of the library lands in one namespace, so no name may rely on the usings of its file.
internal sealed partial class Printer
{
    /// <summary>The framework's namespaces that must be imported, for generic types and extension methods.</summary>
    public HashSet<string> Imports { get; } = [];

    private void PrintDeclaredName(SyntaxToken token)
    {
        ISymbol? symbol = token.Parent is ConstructorDeclarationSyntax constructor
            ? model.GetDeclaredSymbol(constructor)!.ContainingType
            : model.GetDeclaredSymbol(token.Parent!);
        Pieces.Add(new(token.Text, symbol));
    }

    private bool TryPrintName(SyntaxNode node)
    {
        switch (node)
        {
            case NameColonSyntax { Parent.Parent: TupleExpressionSyntax or PositionalPatternClauseSyntax }:
                return true;
            case TupleElementSyntax element:
                Print(element.Type);
                Pieces.Add(new(element.Identifier.Text, model.GetDeclaredSymbol(element)));
                return true;
            case QualifiedNameSyntax name when model.SymbolOf(name.Left) is INamespaceSymbol:
                PrintQualified(name.Right);
                return true;
            case MemberAccessExpressionSyntax access when model.SymbolOf(access.Expression) is INamespaceSymbol:
                PrintQualified(access.Name);
                return true;
            case PredefinedTypeSyntax or IdentifierNameSyntax { IsNint: true } when !NeedsKeyword(node):
                PrintType(TypeOf((TypeSyntax)node)!);
                return true;
            case SimpleNameSyntax { Identifier.Text: not ("var" or "nint" or "nuint" or "_") } name:
                PrintName(name, model.SymbolOf(name));
                return true;
            case SimpleNameSyntax keyword:
                Write(keyword.Identifier.Text);
                return true;
            default:
                return false;
        }
    }

    // With an alias for its type, the cast (int)-a would read as a difference.
    private static bool NeedsKeyword(SyntaxNode type) =>
        type.Parent is CastExpressionSyntax { Expression: var operand }
        && operand.GetFirstToken().Text is "-" or "+" or "*" or "&" or "^" or "[" or "--" or "++";

    // The namespace was written out because a member hides the type's name.
    private void PrintQualified(SimpleNameSyntax name)
    {
        if (model.SymbolOf(name) is INamedTypeSymbol type && !HasAlias(type))
            Write(library.Owns(type) ? "Cauchy" : type.ContainingNamespace.ToDisplayString(), ".");
        Print(name);
    }

    private void PrintName(SimpleNameSyntax name, ISymbol? symbol)
    {
        if (symbol is IMethodSymbol { MethodKind: MethodKind.Constructor })
            symbol = symbol.ContainingType;
        if (symbol is IFieldSymbol { ContainingType.IsTupleType: true } element)
        {
            Write(element.CorrespondingTupleField?.Name ?? element.Name);
            return;
        }
        if (symbol is INamedTypeSymbol type && (HasAlias(type) || IsAlias(name, type)))
        {
            PrintType(type);
            return;
        }
        if (symbol is not null && IsImportedMember(name, symbol))
        {
            PrintType(symbol.ContainingType);
            Write(".");
        }
        Mention(name.Identifier.Text, symbol);
        Print((name as GenericNameSyntax)?.TypeArgumentList);
    }

    private bool IsAlias(SimpleNameSyntax name, INamedTypeSymbol type) =>
        name is IdentifierNameSyntax && (type.Arity > 0 || model.GetAliasInfo(name) is not null);

    // Whether 'using static' brought it in.
    private bool IsImportedMember(SimpleNameSyntax name, ISymbol symbol)
    {
        bool isQualified = name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name == name,
            QualifiedNameSyntax qualified => qualified.Right == name,
            var parent => parent is MemberBindingExpressionSyntax,
        };
        if (isQualified || !(symbol.IsStatic || symbol is INamedTypeSymbol) || symbol.ContainingType is not { } owner)
            return false;
        return !name.Ancestors()
            .OfType<BaseTypeDeclarationSyntax>()
            .SelectMany(around => model.GetDeclaredSymbol(around)!.SelfAndBases())
            .Any(owner.OriginalDefinition.Is);
    }

    private void Mention(string text, ISymbol? symbol)
    {
        if (symbol is not null)
            Mentions.Add(symbol);
        if (symbol is not null && library.Owns(symbol))
        {
            Pieces.Add(new(text, symbol.Definition()));
            return;
        }
        if (symbol is INamedTypeSymbol or IMethodSymbol { IsExtensionMethod: true })
            Imports.Add(symbol.ContainingNamespace.ToDisplayString());
        Write(text);
    }

    /// <summary>Whether a type is wholly the framework's, so that an alias can stand for it.</summary>
    private bool HasAlias(ITypeSymbol type) =>
        type is INamedTypeSymbol { IsTupleType: false, ContainingType: null, TypeKind: not TypeKind.Error } named
        && !library.Owns(named)
        && named.TypeArguments.All(HasAlias);

    private void PrintType(ITypeSymbol type)
    {
        switch (type)
        {
            case IArrayTypeSymbol { Rank: 1 } array:
                PrintType(array.ElementType);
                Write("[", "]");
                break;
            case IPointerTypeSymbol pointer:
                PrintType(pointer.PointedAtType);
                Write("*");
                break;
            case { SpecialType: SpecialType.System_Void }:
                Write("void");
                break;
            case INamedTypeSymbol when HasAlias(type):
                Pieces.Add(new(type.Name, type));
                break;
            case INamedTypeSymbol named:
                if (named.ContainingType is not null)
                {
                    PrintType(named.ContainingType);
                    Write(".");
                }
                Mention(named.Name, named);
                if (named.Arity == 0)
                    break;
                Write("<");
                PrintSeparated(named.TypeArguments, PrintType);
                Write(">");
                break;
            default:
                Mention(type.Name, type);
                break;
        }
    }

    private void PrintDefault(ITypeSymbol type)
    {
        Write("default", "(");
        PrintType(type);
        Write(")");
    }

    private void PrintSeparated<TItem>(IReadOnlyList<TItem> items, Action<TItem> print)
    {
        for (int i = 0; i < items.Count; i++)
        {
            if (i > 0)
                Write(",");
            print(items[i]);
        }
    }
}
