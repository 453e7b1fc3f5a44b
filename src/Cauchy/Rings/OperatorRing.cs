using System.Diagnostics.CodeAnalysis;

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
[JsonConverter(typeof(CauchyJsonConverter))]
internal sealed class OperatorRing<[DynamicallyAccessedMembers(IntegerConversion<object>.Members)] T>(
    Func<T, T, T> divide,
    Func<T, T>? invert
)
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

    // A conversion that does not keep 0 and 1, such as one from a raw representation, does not name elements.
    private readonly IntegerConversion<T>? conversion = IntegerConversion<T>
        .AllOf(typeof(T))
        .FirstOrDefault(each => Gives(each, 0, T.AdditiveIdentity) && Gives(each, 1, T.MultiplicativeIdentity));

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

    internal override T ElementNamed(BigInteger value)
    {
        if (conversion is null)
            return FromInteger(value);
        if (value.Sign < 0)
            return Negate(ElementNamed(-value));

        // The product reduces a residue that a constructor has only stored.
        if (value <= conversion.Most && conversion.TryConvert((ulong)value, out T? named))
            return Multiply(named, One);
        return NamesCountOnes(conversion)
            ? FromInteger(value)
            : throw new ArgumentException($"{Brief(value)} names no element of {this}.");
    }

    internal override int FirstNonUnit(int limit)
    {
        int known = knownUnits;
        while (known < limit && TryInvert(FromInteger(known + 1), out _))
            known++;
        knownUnits = known;
        return Math.Min(known, limit) + 1;
    }

    private static bool Gives(IntegerConversion<T> conversion, ulong value, T expected) =>
        conversion.TryConvert(value, out T? element) && EqualityComparer<T>.Default.Equals(element, expected);

    /// <summary>Whether each power of two that the type converts is that many ones.</summary>
    private bool NamesCountOnes(IntegerConversion<T> conversion)
    {
        for (UInt128 power = 2; power <= conversion.Most; power *= 2)
        {
            bool converts = conversion.TryConvert((ulong)power, out T? named);
            if (converts && !AreEqual(Multiply(named!, One), FromInteger(power)))
                return false;
        }

        return true;
    }
}
