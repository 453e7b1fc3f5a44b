namespace Cauchy.Bundle.Reach;

// Where a value is printed, or passes into a type that no longer says what it is, such as object.
internal sealed partial class Reachability
{
    private void NoteExposure(IOperation operation)
    {
        foreach (ITypeSymbol? type in ExposedBy(operation))
            exposure.Add(type);
    }

    private IEnumerable<ITypeSymbol?> ExposedBy(IOperation operation) =>
        operation switch
        {
            IInterpolationOperation hole => [hole.Expression.Type],
            IInvocationOperation { TargetMethod.Name: "ToString" or "TryFormat", Instance: { } receiver } =>
            [
                receiver.Type,
            ],
            IMethodReferenceOperation group => ExposedByDelegate(group),
            IPatternOperation pattern when HidesType(pattern.NarrowedType) => [pattern.InputType],
            IForEachLoopOperation loop when loop.Locals.Any(local => HidesType(local.Type)) => ExposedByLoop(loop),
            IConversionOperation when OnlyCompares(operation.Parent) => [],
            _ when HidesType(operation.Type) => operation.ChildOperations.Select(TypeOfOperand),

            // An Action<object> can serve as an action on anything.
            IConversionOperation { Operand.Type: INamedTypeSymbol { IsGenericType: true } source }
                when HidesType(source) => [operation.Type],
            _ => [],
        };

    private static ITypeSymbol? TypeOfOperand(IOperation operand) =>
        operand is ISpreadOperation spread ? spread.ElementType : operand.Type;

    private static ITypeSymbol?[] ExposedByLoop(IForEachLoopOperation loop) =>
        loop.Syntax is CommonForEachStatementSyntax syntax
            ? [loop.SemanticModel.GetForEachStatementInfo(syntax).ElementType, loop.Collection.Type]
            : [];

    // In list.ForEach(Console.WriteLine), no operation converts the elements to object.
    private IEnumerable<ITypeSymbol?> ExposedByDelegate(IMethodReferenceOperation group)
    {
        IMethodSymbol method = group.Method;
        if (method.Name == "ToString" || method.IsExtensionMethod)
            yield return group.Instance?.Type;
        if (group.Parent?.Type is not INamedTypeSymbol { DelegateInvokeMethod: { } signature })
            yield break;
        if (HidesType(signature.ReturnType))
            yield return method.ReturnType;
        if (method.Parameters.Any(parameter => HidesType(parameter.Type)))
        {
            foreach (IParameterSymbol parameter in signature.Parameters)
                yield return parameter.Type;
        }
    }

    // An IEnumerable<T> of the library's own values still says what they are; one of objects does not.
    private bool HidesType(ITypeSymbol? type) =>
        type switch
        {
            null => false,
            IArrayTypeSymbol array => HidesType(array.ElementType),
            INamedTypeSymbol { IsGenericType: true } generic => generic.AllTypeArguments().Any(HidesType),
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

    private void ExposeParts(INamedTypeSymbol type)
    {
        // A class derived from List<T> hands its elements out as objects.
        if (type.BaseType is { } parent && !library.Owns(parent))
            exposure.Add(parent);
        if (!type.IsRecord)
            return;

        // A record prints its public fields and properties by name.
        foreach (ISymbol member in type.SelfAndBases().SelectMany(record => record.GetMembers()))
        {
            ITypeSymbol? printed = (member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type;
            if (printed is null || member is not { IsStatic: false, DeclaredAccessibility: Accessibility.Public })
                continue;
            Use(member);
            exposure.Add(printed);
            FixedNames.Add(member.Name);
        }
    }
}
