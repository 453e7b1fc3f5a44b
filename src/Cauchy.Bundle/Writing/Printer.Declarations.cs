namespace Cauchy.Bundle.Writing;

internal sealed partial class Printer
{
    private void PrintDeclaration()
    {
        if (declaration is BaseTypeDeclarationSyntax type)
            PrintHeader(type);
        else if (declaration is MethodDeclarationSyntax method && PatternOf(method) is { } pattern)
            PrintRegex(method, pattern);
        else
            PrintMember();
    }

    private void PrintMember()
    {
        Print(declaration);
        if (CanRun)
            Code.Add(declaration);
    }

    // A type's text up to its opening brace. A class without instances loses its constructors.
    private void PrintHeader(BaseTypeDeclarationSyntax type)
    {
        INamedTypeSymbol symbol = model.GetDeclaredSymbol(type)!;
        bool isFirstPart = symbol.DeclaringSyntaxReferences[0].GetSyntax() == type;
        if (isFirstPart && symbol.ContainingType is null && type is TypeDeclarationSyntax)
            SkipLocalsInit();
        foreach (SyntaxNodeOrToken child in type.ChildNodesAndTokens())
        {
            if (child == type.OpenBraceToken || child == type.SemicolonToken)
                break;
            if (child.AsNode() is not ParameterListSyntax || KeepsConstructors)
                Print(child);
        }
        Write("{");
        if (KeepsConstructors && type.BaseList?.Types[0] is PrimaryConstructorBaseTypeSyntax call)
            Code.Add(call);
        if (isFirstPart && !KeepsConstructors && symbol.BaseType is { } parent)
            PrintIdleConstructor(symbol, parent);
    }

    private bool KeepsConstructors => CanRun || declaration is RecordDeclarationSyntax;

    // The library sets this for its module, which here holds the program too.
    private void SkipLocalsInit()
    {
        Write("[");
        PrintType(
            library.Compilation.GetTypeByMetadataName("System.Runtime.CompilerServices.SkipLocalsInitAttribute")!
        );
        Write("]");
    }

    // The constructor that the compiler would add needs one without parameters in the base class.
    private void PrintIdleConstructor(INamedTypeSymbol type, INamedTypeSymbol parent)
    {
        if (!library.Owns(parent))
            return;
        IsProvisional = true;
        IMethodSymbol? constructor = parent.InstanceConstructors.FirstOrDefault(candidate =>
            candidate.DeclaredAccessibility != Accessibility.Private && isDeclared(candidate.OriginalDefinition)
        );
        if (constructor is null || !facts.HasInstances(parent))
            return;
        Write("public");
        Pieces.Add(new(type.Name, type));
        Write("(", ")", ":", "base", "(");
        PrintSeparated(constructor.Parameters, parameter => PrintDefault(parameter.Type));
        Write(")", "{", "}");
    }

    private static AttributeSyntax? PatternOf(MethodDeclarationSyntax method) =>
        method
            .AttributeLists.SelectMany(list => list.Attributes)
            .FirstOrDefault(attribute => attribute.Name.ToString() == "GeneratedRegex");

    // A judge need not run source generators, so the expression is built on first use. The cache is named after it.
    private void PrintRegex(MethodDeclarationSyntax method, AttributeSyntax pattern)
    {
        string cache = "_" + method.Identifier.Text;
        Write("static");
        Print(method.ReturnType);
        Write(cache, ";", "internal", "static");
        Print(method.ReturnType);
        PrintDeclaredName(method.Identifier);
        Write("(", ")", "=>", cache, "??=", "new");
        Print(pattern.ArgumentList);
        Write(";");
    }

    private bool TryStub(SyntaxNode node)
    {
        if (CanRun)
            return false;
        switch (node)
        {
            case PrimaryConstructorBaseTypeSyntax call when !KeepsConstructors:
                Print(call.Type);
                return true;
            case BlockSyntax:
                Write("=>", "throw", "null", ";");
                return true;
            case ArrowExpressionClauseSyntax:
                Write("=>", "throw", "null");
                return true;
            case PropertyDeclarationSyntax { Initializer: { } initializer }:
                foreach (SyntaxNodeOrToken child in node.ChildNodesAndTokens().TakeWhile(part => part != initializer))
                    Print(child);
                return true;
            default:
                return node is EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax };
        }
    }
}
