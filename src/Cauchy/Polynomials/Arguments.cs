namespace Cauchy;

/// <summary>The checks and conversions that public members apply to what they are given.</summary>
internal static class Arguments
{
    [MethodImpl(Inline)]
    public static TValue NotNull<TValue>(TValue value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where TValue : class
    {
        ArgumentNullException.ThrowIfNull(value, name);
        return value;
    }

    /// <summary>A length that is neither negative nor past the limit.</summary>
    public static int Count(int count, [CallerArgumentExpression(nameof(count))] string? name = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count, name);
        return Limits.CheckLength(count);
    }

    [MethodImpl(Inline)]
    public static void RequireSame<T>(Ring<T> ring, Ring<T> other)
    {
        if (!ReferenceEquals(ring, other) && !ring.Equals(other))
            throw Mixed(ring, other);
    }

    public static void RequireSameLength(int first, int second, string firstName, string secondName)
    {
        if (first != second)
        {
            throw new ArgumentException(
                $"There must be as many {secondName} as {firstName}, but there are {second} and {first}."
            );
        }
    }

    /// <summary>A reduced copy.</summary>
    public static T[] Import<T>(Ring<T> ring, ReadOnlySpan<T> values)
    {
        T[] copy = Arrays.Uninitialized<T>(Limits.CheckLength(values.Length));
        NotNull(ring).Reduce(values, copy);
        return copy;
    }

    public static T[] FromIntegers<T, TInteger>(Ring<T> ring, ReadOnlySpan<TInteger> values)
        where TInteger : IBinaryInteger<TInteger>
    {
        ArgumentNullException.ThrowIfNull(ring);
        T[] elements = Arrays.Uninitialized<T>(Limits.CheckLength(values.Length));
        for (int i = 0; i < values.Length; i++)
        {
            long word = long.CreateSaturating(values[i]);
            bool fits = word is not (long.MinValue or long.MaxValue);
            elements[i] = fits ? ring.ElementNamed(word) : ring.ElementNamed(BigInteger.CreateChecked(values[i]));
        }
        return elements;
    }

    /// <summary>The same, except that the ring's own elements stay as they are: F# ignores priorities.</summary>
    public static T[] FromArray<T, TInteger>(
        Ring<T> ring,
        TInteger[] values,
        [CallerArgumentExpression(nameof(values))] string? name = null
    )
        where TInteger : IBinaryInteger<TInteger> =>
        typeof(TInteger) == typeof(T)
            ? Import<T>(ring, (T[])(object)NotNull(values, name))
            : FromIntegers<T, TInteger>(ring, NotNull(values, name));

    /// <summary>Makes an array of results canonical, and keeps its trailing zeros.</summary>
    public static T[] Export<T>(Ring<T> ring, T[] values)
    {
        ring.Compact(values);
        return values;
    }

    private static ArgumentException Mixed<T>(Ring<T> ring, Ring<T> other) =>
        new($"The operands lie in different rings: {ring} and {other}.");
}
