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
            IForEachLoopOperation { Syntax: CommonForEachStatementSyntax loop } => MembersOf(
                loop,
                operation.SemanticModel!
            ),
            IDeconstructionAssignmentOperation { Syntax: AssignmentExpressionSyntax assignment } =>
            [
                .. MethodsOf(operation.SemanticModel.GetDeconstructionInfo(assignment)),
            ],
            IRecursivePatternOperation pattern => [pattern.DeconstructSymbol as IMethodSymbol],
            ITupleBinaryOperation tuples => [.. EqualityOperators(tuples.LeftOperand.Type)],
            _ => [],
        };

    private static ISymbol?[] MembersOf(CommonForEachStatementSyntax loop, SemanticModel model)
    {
        ForEachStatementInfo steps = model.GetForEachStatementInfo(loop);
        IEnumerable<ISymbol?> parts = loop is ForEachVariableStatementSyntax tuple
            ? MethodsOf(model.GetDeconstructionInfo(tuple))
            : [];
        return [steps.GetEnumeratorMethod, steps.ElementConversion.MethodSymbol, .. parts];
    }

    private static IEnumerable<ISymbol?> MethodsOf(DeconstructionInfo step) =>
        step.Nested.SelectMany(MethodsOf).Append(step.Method);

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
