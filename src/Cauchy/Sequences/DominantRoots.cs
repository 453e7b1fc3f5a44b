using Cauchy.Algorithms;

namespace Cauchy;

/// <summary>
/// The roots of largest modulus of an irreducible polynomial, enclosed to some digits. More digits tell different
/// moduli apart, and exact tests recognise equal ones, so <see cref="GrowthOf"/> ends and never guesses.
/// </summary>
internal sealed class DominantRoots
{
    private const int FirstDigits = 24;
    private const int SureBits = 60;

    private readonly Polynomial<Rational> minimal;
    private readonly IReadOnlyList<Polynomial<Rational>> coefficients;
    private readonly CancellationToken token;
    private readonly bool isOnUnitCircle;

    // Bounds on the largest squared modulus, and on the root if a real one alone has that modulus.
    private (Rational Lower, Rational Upper) square;
    private (Rational Lower, Rational Upper)? single;
    private bool areSeveral;
    private Polynomial<Rational>? products;

    private DominantRoots(
        Polynomial<Rational> minimal,
        IReadOnlyList<Polynomial<Rational>> coefficients,
        CancellationToken token
    )
    {
        this.minimal = minimal;
        this.coefficients = coefficients;
        this.token = token;
        isOnUnitCircle = ClosedForm.OrderOfRoots(minimal, token) > 0;

        // Only a polynomial in a power of x has a real root that shares its modulus with another (Boyd).
        IEnumerable<int> exponents = Enumerable.Range(1, minimal.Degree).Where(k => minimal[k] != 0);
        BigInteger spacing = exponents.Aggregate(BigInteger.Zero, (gcd, k) => BigInteger.GreatestCommonDivisor(gcd, k));
        areSeveral = spacing > 1 || (isOnUnitCircle && minimal.Degree > 1);
    }

    private int Power => coefficients.Count - 1;

    /// <summary>The products of two roots. The largest real one is the squared modulus.</summary>
    private Polynomial<Rational> Products => products ??= isOnUnitCircle ? minimal.With([-1, 1]) : MultiplyRoots();

    public static Growth GrowthOf(ClosedForm form, CancellationToken token)
    {
        List<DominantRoots> rivals =
        [
            .. form.Terms.Select(term => new DominantRoots(term.MinimalPolynomial, term.Coefficients, token)),
        ];
        for (int digits = FirstDigits; ; digits *= 2)
        {
            rivals.ForEach(rival => rival.Enclose(digits));
            Rational least = rivals.Max(rival => rival.square.Lower);
            rivals.RemoveAll(rival => rival.square.Upper < least);
            if (rivals.Skip(1).All(rivals[0].Ties) && Leading(rivals) is { } growth)
                return growth;
        }
    }

    /// <summary>The growth from roots of one modulus, or null if it takes more digits.</summary>
    private static Growth? Leading(List<DominantRoots> tied)
    {
        int power = tied.Max(each => each.Power);
        if (tied.FindAll(each => each.Power == power) is not [{ areSeveral: false } leader])
            return new Growth(null, power, ToDouble(SquareRoot(tied[0].square.Lower)));
        if (leader.single is not var (lower, upper) || leader.ValueAt(lower, upper) is not { } constant)
            return null;
        return new Growth(ToDouble(constant), power, ToDouble(lower));
    }

    private static Rational SquareRoot(Rational value) =>
        new(BigMath.Root((value.Numerator * value.Denominator) << (2 * SureBits), 2), value.Denominator << SureBits);

    private static double ToDouble(Rational value) =>
        (double)value is var rounded && double.IsNormal(rounded)
            ? rounded
            : throw new UndefinedResultException("The rate of growth, or its constant, does not fit in a double.");

    private static (Rational Lower, Rational Upper) SquaredModulus(PolynomialRoot root)
    {
        (Rational Lower, Rational Upper) real = Square(root.RealBounds);
        (Rational Lower, Rational Upper) imaginary = Square(root.ImaginaryBounds);
        return (real.Lower + imaginary.Lower, real.Upper + imaginary.Upper);
    }

    // Both bounds round to the same digits, and so have the same sign.
    private static (Rational Lower, Rational Upper) Square((Rational Lower, Rational Upper) bounds)
    {
        Rational first = bounds.Lower * bounds.Lower;
        Rational second = bounds.Upper * bounds.Upper;
        return first < second ? (first, second) : (second, first);
    }

    private void Enclose(int digits)
    {
        if (minimal.Degree == 1)
        {
            single = (-minimal[0], -minimal[0]);
            square = Square(single.Value);
            return;
        }

        square = (1, 1);
        if (isOnUnitCircle)
            return;
        PolynomialRoot[] roots = minimal.ComplexRoots(digits, token);
        (Rational Lower, Rational Upper)[] squares = Array.ConvertAll(roots, SquaredModulus);
        square = (squares.Max(each => each.Lower), squares.Max(each => each.Upper));
        PolynomialRoot[] largest = [.. roots.Where((_, i) => squares[i].Upper >= square.Lower)];
        areSeveral |= Array.TrueForAll(largest, root => root.Imaginary != 0);
        single = largest is [{ } only] ? only.RealBounds : null;
    }

    /// <summary>The leading coefficient at a root between the bounds, or null if they leave it in doubt.</summary>
    private Rational? ValueAt(Rational lower, Rational upper)
    {
        Polynomial<Rational> top = coefficients[^1];
        Rational reach = Rational.Abs(lower) + (upper - lower);
        Rational slope = top.With(Array.ConvertAll(top.ToArray(), Rational.Abs))
            .Derivative(token)
            .Evaluate(reach, token);
        Rational value = top.Evaluate(lower, token);
        return slope * (upper - lower) * (BigInteger.One << SureBits) < Rational.Abs(value) ? value : null;
    }

    /// <summary>A root of two polynomials is one of their product with both multiplicities.</summary>
    private bool Ties(DominantRoots other)
    {
        return TopMultiplicity(Products.Multiply(other.Products, token))
            == TopMultiplicity(Products) + TopMultiplicity(other.Products);

        int TopMultiplicity(Polynomial<Rational> f) => f.RealRoots(1, token)[^1].Multiplicity;
    }

    private Polynomial<Rational> MultiplyRoots()
    {
        Rational[] sums = minimal.PowerSums(Limits.CheckLength((long)minimal.Degree * minimal.Degree + 1), token);
        return minimal.With(
            NewtonSums.ToPolynomial(minimal.Ring.Until(token), Array.ConvertAll(sums, sum => sum * sum))
        );
    }
}
