namespace Cauchy.Bundle.Reach;

// What running code does, which is more than its text names: operators, conversions, indexers and default arguments.
internal sealed partial class Reachability
{
    private void Visit(IOperation root, HashSet<SyntaxNode> dropped)
    {
        // A long chain of operators is too deep for recursion.
        var pending = new Stack<IOperation>([root]);
        while (pending.TryPop(out IOperation? operation))
        {
            if (dropped.Contains(operation.Syntax))
                continue;
            foreach (ISymbol member in MembersOf(operation).OfType<ISymbol>())
            {
                Use(member);
                if (operation is not IInvocationOperation)
                    facts.ForgetArguments(member);
            }
            NoteEffects(operation);
            NoteExposure(operation);
            foreach (IOperation child in operation.ChildOperations)
                pending.Push(child);
        }
    }

    private static ISymbol?[] MembersOf(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => [call.TargetMethod],
            IObjectCreationOperation creation => [creation.Constructor],
            IMemberReferenceOperation reference => [reference.Member],
            IUnaryOperation unary => [unary.OperatorMethod],
            IBinaryOperation binary => [binary.OperatorMethod],
            IConversionOperation conversion => [conversion.OperatorMethod],
            IIncrementOrDecrementOperation step => [step.OperatorMethod],
            ICompoundAssignmentOperation update => [update.OperatorMethod, update.OutConversion.MethodSymbol],
            IImplicitIndexerReferenceOperation element => [element.LengthSymbol, element.IndexerSymbol],
            IListPatternOperation list => [list.LengthSymbol, list.IndexerSymbol],
            ISlicePatternOperation slice => [slice.SliceSymbol],
            ICollectionExpressionOperation collection => [collection.ConstructMethod],
            IForEachLoopOperation { Syntax: CommonForEachStatementSyntax loop } =>
            [
                operation.SemanticModel.GetForEachStatementInfo(loop).ElementConversion.MethodSymbol,
            ],
            ITupleBinaryOperation tuples => [.. EqualityOperators(tuples.LeftOperand.Type)],
            _ => [],
        };

    private static IEnumerable<ISymbol> EqualityOperators(ITypeSymbol? type) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple
            ? tuple.TupleElements.SelectMany(element => EqualityOperators(element.Type))
            : type?.GetMembers().Where(member => member.Name is "op_Equality" or "op_Inequality") ?? [];

    private void NoteEffects(IOperation operation)
    {
        switch (operation)
        {
            case IObjectCreationOperation { Type: INamedTypeSymbol type }:
                facts.Construct(type);
                break;
            case IArgumentOperation { Parameter: { } parameter } argument when library.Owns(parameter):
                facts.Pass(parameter, argument.Value);
                break;
        }
        if (operation is IInvocationOperation { Instance.Syntax: BaseExpressionSyntax } call)
            UseDirectly(call.TargetMethod);
        if (operation is IMemberReferenceOperation { Instance.Syntax: BaseExpressionSyntax } access)
            UseDirectly(access.Member);
    }

    private void NoteExposure(IOperation operation)
    {
        switch (operation)
        {
            case IInterpolationOperation hole:
                exposure.Add(hole.Expression.Type);
                break;
            case IConversionOperation { Type: { } target } conversion when HidesType(target):
                if (!OnlyCompares(conversion.Parent))
                    exposure.Add(conversion.Operand.Type);
                break;
            case IInvocationOperation { TargetMethod.Name: "ToString" or "TryFormat", Instance: { } receiver }:
                exposure.Add(receiver.Type);
                break;
            case IMethodReferenceOperation { Method.Name: "ToString", Instance: { } receiver }:
                exposure.Add(receiver.Type);
                break;
            case IDeclarationPatternOperation or ITypePatternOperation or IRecursivePatternOperation:
                if (operation is IPatternOperation pattern && HidesType(pattern.NarrowedType))
                    exposure.Add(pattern.InputType);
                break;
        }
    }

    // An IEnumerable<T> of the library's own values still says what they are; one of objects does not.
    private bool HidesType(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => HidesType(array.ElementType),
            INamedTypeSymbol { IsGenericType: true } generic => generic.TypeArguments.Any(HidesType),
            _ => type.SpecialType
                is SpecialType.System_Object
                    or SpecialType.System_ValueType
                    or SpecialType.System_Array
                || (type.TypeKind == TypeKind.Interface && !library.Owns(type)),
        };

    private static bool OnlyCompares(IOperation? user) =>
        user
            is IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals }
                or IArgumentOperation
                {
                    Parameter.ContainingSymbol:
                    { Name: "ThrowIfNull" or "ReferenceEquals", DeclaringSyntaxReferences: [] }
                };

    private void NoteTypeArguments(ISymbol symbol)
    {
        IEnumerable<(ITypeParameterSymbol, ITypeSymbol)> pairs = symbol switch
        {
            INamedTypeSymbol type => type.TypeParameters.Zip(type.TypeArguments),
            IMethodSymbol method => method.TypeParameters.Zip(method.TypeArguments),
            _ => [],
        };
        foreach ((ITypeParameterSymbol parameter, ITypeSymbol argument) in pairs)
        {
            exposure.Bind(parameter, argument);
            if (parameter.HasConstructorConstraint && argument is INamedTypeSymbol created)
                facts.Construct(created);
            NoteTypeArguments(argument);
        }
        if (symbol.ContainingType is { } container && symbol is not ITypeParameterSymbol)
            NoteTypeArguments(container);
    }
}
