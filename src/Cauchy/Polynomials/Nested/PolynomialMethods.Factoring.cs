namespace Cauchy.Nested;

// Factors in two variables.
internal sealed partial class PolynomialMethods<T>
{
    protected override List<Polynomial<T>> FindRoots(Polynomial<T>[] f) => throw NoFactors();

    protected override void RequireUniqueFactors() => throw NoFactors();

    private UndefinedResultException NoFactors() =>
        new($"Roots and factors are found in one variable only, and the elements of {Ring} have a second.");
}
