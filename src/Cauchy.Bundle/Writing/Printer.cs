using Cauchy.Bundle.Reach;

namespace Cauchy.Bundle.Writing;

/// <summary>Turns one declaration of the library into tokens, without what cannot run or does not matter.</summary>
internal sealed partial class Printer
{
    private readonly Library library;
    private readonly Facts facts;
    private readonly SemanticModel model;
    private readonly MemberDeclarationSyntax declaration;
    private readonly Func<ISymbol, bool> isDeclared;

    public Printer(
        Library library,
        Facts facts,
        MemberDeclarationSyntax declaration,
        bool canRun,
        Func<ISymbol, bool> isDeclared
    )
    {
        this.library = library;
        this.facts = facts;
        this.declaration = declaration;
        this.isDeclared = isDeclared;
        model = library.ModelOf(declaration);
        CanRun = canRun;
        PrintDeclaration();
    }

    /// <summary>If not, the declaration is there for the compiler alone, and its body only throws.</summary>
    public bool CanRun { get; }

    /// <summary>Whether later facts could change the result.</summary>
    public bool IsProvisional { get; set; }

    public List<Piece> Pieces { get; } = [];

    /// <summary>The symbols that the tokens refer to.</summary>
    public HashSet<ISymbol> Mentions { get; } = Symbols.NewSet();

    /// <summary>The syntax that runs, but for the parts of it in <see cref="Dropped"/>.</summary>
    public List<SyntaxNode> Code { get; } = [];

    public HashSet<SyntaxNode> Dropped { get; } = [];

    private void Write(params ReadOnlySpan<string> tokens)
    {
        foreach (string token in tokens)
            Pieces.Add(new(token));
    }

    private void Print(SyntaxNode? node)
    {
        if (node is null || TryFold(node) || TryPrintName(node) || TryShorten(node) || TryStub(node))
            return;
        PrintChildren(node);
    }

    private void PrintChildren(SyntaxNode node)
    {
        foreach (SyntaxNodeOrToken child in node.ChildNodesAndTokens())
            Print(child);
    }

    private void Print(SyntaxNodeOrToken child)
    {
        SyntaxToken token = child.AsToken();
        if (child.IsNode)
            Print(child.AsNode());
        else if (token.IsKind(SyntaxKind.IdentifierToken))
            PrintDeclaredName(token);
        else if (token.IsKind(SyntaxKind.NumericLiteralToken))
            Write(token.Text.Replace("_", "", StringComparison.Ordinal));
        else if (!IsRedundant(token))
            Write(token.Text);
    }

    private static bool IsRedundant(SyntaxToken token) =>
        (token.Kind(), token.Parent) switch
        {
            (SyntaxKind.PrivateKeyword, MemberDeclarationSyntax member) => !member.Modifiers.Any(
                SyntaxKind.ProtectedKeyword
            ) && member.Parent is not InterfaceDeclarationSyntax,
            (SyntaxKind.InternalKeyword, { Parent: BaseNamespaceDeclarationSyntax }) => true,
            (SyntaxKind.StaticKeyword, AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax) => true,
            (SyntaxKind.SealedKeyword, MethodDeclarationSyntax { Identifier.Text: not "ToString" }) => true,
            (SyntaxKind.CommaToken, InitializerExpressionSyntax or CollectionExpressionSyntax) => token
                .GetNextToken()
                .Kind()
                is SyntaxKind.CloseBraceToken
                    or SyntaxKind.CloseBracketToken,
            _ => false,
        };

    private bool TryShorten(SyntaxNode node)
    {
        switch (node)
        {
            case AttributeListSyntax list:
                return !list.Attributes.Any(MattersAtRunTime);
            case PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } forgiven:
                Print(forgiven.Operand);
                return true;
            case NullableTypeSyntax nullable when TypeOf(nullable.ElementType) is { IsValueType: false } type:
                // The mark orders the ranks of an array, and T? in a signature may match that of an override.
                if (type is IArrayTypeSymbol or ITypeParameterSymbol { DeclaringMethod: not null })
                    return false;
                Print(nullable.ElementType);
                return true;
            case VariableDeclarationSyntax { Variables: [var variable] } local when IsEvident(local):
                Write("var");
                Print(variable);
                return true;
            case InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } }
                when node.Parent is not AttributeArgumentSyntax:
                Dropped.Add(node);
                Write($"\"{model.GetConstantValue(node).Value}\"");
                return true;
            default:
                return false;
        }
    }

    private bool MattersAtRunTime(AttributeSyntax attribute) =>
        model.SymbolOf(attribute)!.ContainingType is var type
        && (
            type.ContainingNamespace.Name is "System" or "CompilerServices" or "InteropServices"
            || type.Name == "UnscopedRefAttribute"
        );

    /// <summary>Whether <c>var</c> means the same as the type of a local variable, and is shorter.</summary>
    private bool IsEvident(VariableDeclarationSyntax local) =>
        local.Parent is LocalDeclarationStatementSyntax { IsConst: false }
        && local.Type is GenericNameSyntax or PredefinedTypeSyntax or PointerTypeSyntax or ArrayTypeSyntax
        && local.Variables[0].Initializer?.Value
            is (
                    InvocationExpressionSyntax
                    or MemberAccessExpressionSyntax
                    or ElementAccessExpressionSyntax
                    or BinaryExpressionSyntax
                    or CastExpressionSyntax
                )
                and var value
        && TypeOf(local.Type).Is(model.GetTypeInfo(value).Type);

    private ITypeSymbol? TypeOf(TypeSyntax syntax) => model.GetTypeInfo(syntax).Type;
}
