namespace Cauchy.Rings;

/// <summary>A type's own operators. They are checked, so a built-in integer that overflows throws.</summary>
internal readonly struct OperatorArithmetic<T> : IArithmetic<T>
    where T : IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IAdditiveIdentity<T, T>
{
    public T Reduce(T a) => a;

    public bool IsZero(T a) => EqualityComparer<T>.Default.Equals(a, T.AdditiveIdentity);

    public T Add(T a, T b) => checked(a + b);

    public T Subtract(T a, T b) => checked(a - b);

    public T Multiply(T a, T b) => checked(a * b);
}

/// <summary>The ring of a type that the library does not know.</summary>
internal sealed class OperatorRing<T>(Func<T, T, T> divide, Func<T, T>? invert)
    : ElementwiseRing<T, OperatorArithmetic<T>>(
        default,
        T.AdditiveIdentity,
        T.MultiplicativeIdentity,
        Thresholds.Big,
        VectorWidth.Scalar
    )
    where T : IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IAdditiveIdentity<T, T>,
        IMultiplicativeIdentity<T, T>
{
    private readonly Func<T, T>? invert = invert;

    // 1, ..., knownUnits are units. A stale value only repeats work.
    private int knownUnits = 1;

    public override bool TryInvert(T a, out T inverse)
    {
        inverse = Zero;
        if (IsZero(a))
            return false;
        try
        {
            inverse = divide(One, a);
            return AreEqual(Multiply(inverse, a), One);
        }
        catch (ArithmeticException)
        {
            return false;
        }
    }

    public override T FromInteger(BigInteger value)
    {
        T result = Zero;
        foreach (bool bit in new Bits(BigInteger.Abs(value)))
            result = Add(Add(result, result), bit ? One : Zero);
        return value.Sign < 0 ? Negate(result) : result;
    }

    public override bool Equals(Ring<T>? other) => other is OperatorRing<T> same && Equals(same.invert, invert);

    public override string ToString() => typeof(T).Name;

    internal override int FirstNonUnit(int limit)
    {
        int known = knownUnits;
        while (known < limit && TryInvert(FromInteger(known + 1), out _))
            known++;
        knownUnits = known;
        return Math.Min(known, limit) + 1;
    }
}
