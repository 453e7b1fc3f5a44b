namespace Cauchy.Bundle.Reach;

// What the facts say of an expression. Null always means that they do not decide it.
internal sealed partial class Facts
{
    private readonly HashSet<ISymbol> propertiesInProgress = Symbols.NewSet();

    public bool? Truth(IOperation? condition) =>
        ValuesOf(condition) is [bool first, ..] values && values.All(value => first.Equals(value)) ? first : null;

    /// <summary>Whether an expression can be left out. No getter of the library has an effect.</summary>
    public bool IsPure(IOperation? operation) =>
        operation switch
        {
            null or { ConstantValue.HasValue: true } => true,
            ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation => true,
            IFieldReferenceOperation field => IsPure(field.Instance),
            IPropertyReferenceOperation { Arguments: [] } property => IsPure(property.Instance),
            IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion => IsPure(conversion.Operand),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => IsPure(not.Operand),
            IIsPatternOperation test => IsPure(test.Value) && !test.Pattern.DescendantsAndSelf().Any(AlwaysAssigns),
            IIsTypeOperation test => IsPure(test.ValueOperand),
            IBinaryOperation { OperatorMethod: null, Type.SpecialType: SpecialType.System_Boolean } binary => IsPure(
                binary.LeftOperand
            ) && (SkipsRight(binary) || IsPure(binary.RightOperand)),
            _ => false,
        };

    public bool SkipsRight(IBinaryOperation binary) =>
        binary.OperatorKind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr
        && Truth(binary.LeftOperand) == (binary.OperatorKind == BinaryOperatorKind.ConditionalOr);

    public bool? Matches(IOperation subject, IPatternOperation pattern) => Matches(ValuesOf(subject), pattern);

    private static object?[]? Only(bool? truth) => truth is null ? null : [truth];

    private static bool AlwaysAssigns(IOperation pattern) =>
        pattern is IDeclarationPatternOperation { MatchesNull: true };

    // Integers of all types are boxed alike, so that equal ones compare equal.
    private static object?[]? ValuesOfConstant(object? constant) =>
        constant switch
        {
            null or bool => [constant],
            int or long or uint or ulong => [((IConvertible)constant).ToDecimal(null)],
            _ => null,
        };

    private static bool? AreEqual(object?[]? left, object?[]? right) =>
        left is null || right is null ? null
        : !left.Intersect(right).Any() ? false
        : left.Union(right).Count() == 1 ? true
        : null;

    /// <summary>All the values that an expression can have.</summary>
    private object?[]? ValuesOf(IOperation? operation) =>
        operation switch
        {
            null => null,
            { ConstantValue: { HasValue: true, Value: var constant } } => ValuesOfConstant(constant),
            { Type.IsReferenceType: true } when IsEmpty(operation.Type) => [null],
            IConversionOperation { OperatorMethod: null } conversion => ValuesOf(conversion.Operand) is [null]
                ? [null]
                : null,
            IParameterReferenceOperation reference => ValuesOf(reference.Parameter),
            IPropertyReferenceOperation { Instance.Syntax: not BaseExpressionSyntax } reference => ValuesOf(
                reference.Property.OriginalDefinition
            ),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => Only(!Truth(not.Operand)),
            IBinaryOperation { OperatorMethod: null } binary => Only(TruthOf(binary)),
            IIsPatternOperation test => Only(Matches(test.Value, test.Pattern)),
            IIsTypeOperation test when IsEmpty(test.TypeOperand) => [false],
            _ => null,
        };

    private bool? TruthOf(IBinaryOperation binary) =>
        binary.OperatorKind switch
        {
            BinaryOperatorKind.ConditionalAnd => Truth(binary.LeftOperand) & Truth(binary.RightOperand),
            BinaryOperatorKind.ConditionalOr => Truth(binary.LeftOperand) | Truth(binary.RightOperand),
            BinaryOperatorKind.Equals => AreEqual(ValuesOf(binary.LeftOperand), ValuesOf(binary.RightOperand)),
            BinaryOperatorKind.NotEquals => !AreEqual(ValuesOf(binary.LeftOperand), ValuesOf(binary.RightOperand)),
            _ => null,
        };

    private object?[]? ValuesOf(IParameterSymbol parameter)
    {
        if (KeyOf(parameter) is not { } key || unknownParameters.Contains(key))
            return null;
        if (!passed.TryGetValue(key, out HashSet<object?>? values) || IsReassigned(parameter))
            return null;
        Assumptions++;
        return [.. values];
    }

    private object?[]? ValuesOf(IPropertySymbol property)
    {
        bool isStaticSlot = property.IsStatic && property.IsDispatched();
        if (!library.Owns(property) || isStaticSlot || !propertiesInProgress.Add(property))
            return null;
        List<ISymbol> getters = property.IsDispatched() ? overrides.GetValueOrDefault(property.Slot(), []) : [];
        object?[]?[] results = [.. (getters is [] ? [property] : getters).Select(ValuesOfGetter)];
        propertiesInProgress.Remove(property);
        if (results.Contains(null))
            return null;
        Assumptions++;
        return [.. results.SelectMany(values => values!).Distinct()];

        // An interface's property may be implemented by a virtual one.
        object?[]? ValuesOfGetter(ISymbol getter) =>
            !library.Owns(getter) ? null
            : !getter.Slot().Is(property.Slot()) ? ValuesOf((IPropertySymbol)getter)
            : getter.Declaration() is PropertyDeclarationSyntax { ExpressionBody.Expression: var body }
                ? ValuesOf(library.ModelOf(body).GetOperation(body)?.WithConversions())
            : null;
    }

    private bool? Matches(object?[]? subject, IPatternOperation pattern) =>
        pattern switch
        {
            IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => true,
            INegatedPatternOperation not => !Matches(subject, not.Pattern),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Matches(subject, both.LeftPattern)
                & Matches(subject, both.RightPattern),
            IBinaryPatternOperation either => Matches(subject, either.LeftPattern)
                | Matches(subject, either.RightPattern),
            IConstantPatternOperation constant => AreEqual(subject, ValuesOf(constant.Value)),
            _ when subject is [null] || IsEmpty(pattern.NarrowedType) => false,
            IRecursivePatternOperation shape when shape.PropertySubpatterns.Any(Fails) => false,
            _ => null,
        };

    private bool Fails(IPropertySubpatternOperation part) => Matches(part.Member, part.Pattern) == false;

    /// <summary>Whether no value of a type exists.</summary>
    private bool IsEmpty(ITypeSymbol type)
    {
        bool isEmpty =
            type.TypeKind is TypeKind.Class or TypeKind.Interface or TypeKind.Struct
            && !type.IsAnonymousType
            && library.Owns(type)
            && !type.IsTupleType
            && !HasInstances(type);
        Assumptions += isEmpty ? 1 : 0;
        return isEmpty;
    }
}
