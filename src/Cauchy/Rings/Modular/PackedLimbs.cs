namespace Cauchy.Rings;

/// <summary>A polynomial modulo m, as one over its ring's <see cref="IResidues{T}.InLimbs"/>.</summary>
internal sealed class PackedLimbs<T>(FourLimbs[] residues) : Packed<T>(residues.Length)
{
    private readonly FourLimbs[] residues = residues;

    public override int Valuation => Math.Max(0, residues.AsSpan().IndexOfAnyExcept(default(FourLimbs)));

    public override T this[int index] => Widen(residues[index]);

    [MethodImpl(Inline)]
    public static FourLimbs[] Of(Packed<T> packed) => ((PackedLimbs<T>)packed).residues;

    [MethodImpl(Inline)]
    public static T Widen(FourLimbs residue) => (T)(object)residue.ToInteger();

    [MethodImpl(Inline)]
    public static FourLimbs Narrow(T residue) => FourLimbs.Of((BigInteger)(object)residue!);

    public override void CopyTo(Ring<T> ring, Span<T> destination)
    {
        for (int i = 0; i < residues.Length; i++)
        {
            ring.CheckCancellation();
            destination[i] = Widen(residues[i]);
        }
    }

    public override Packed<T> Slice(Ring<T> ring, int start, int length) =>
        new PackedLimbs<T>(Arrays.CopyOf(Inner(ring).Trim(residues.AsSpan(start, length))));

    public override Packed<T> Shift(Ring<T> ring, int count)
    {
        if (Length == 0)
            return this;
        FourLimbs[] shifted = Arrays.Uninitialized<FourLimbs>(count + Length);
        shifted.AsSpan(0, count).Clear();
        residues.CopyTo(shifted, count);
        return new PackedLimbs<T>(shifted);
    }

    public override bool Matches(Ring<T> ring, Packed<T> other) => residues.AsSpan().SequenceEqual(Of(other));

    public override Packed<T> Negate(Ring<T> ring) => new PackedLimbs<T>([]).Add(ring, this, subtract: true);

    public override Packed<T> Add(Ring<T> ring, Packed<T> other, bool subtract)
    {
        FourLimbs[] sum = Arrays.Uninitialized<FourLimbs>(Math.Max(Length, other.Length));
        Inner(ring).CopyPadded(Of(other), 0, sum);
        if (subtract)
            Inner(ring).SubtractFrom(residues, sum);
        else
            Inner(ring).AddTo(residues, sum);
        return Finish(ring, sum);
    }

    public override Packed<T> Multiply(Ring<T> ring, Packed<T> other, int length)
    {
        long whole = Length == 0 || other.Length == 0 ? 0 : Length + other.Length - 1L;
        FourLimbs[] product = Arrays.Uninitialized<FourLimbs>(Limits.CheckLength(Math.Min(whole, length)));
        Inner(ring).Product(residues, Of(other), 0, product);
        return Finish(ring, product);
    }

    public override Packed<T> Scale(Ring<T> ring, T factor)
    {
        FourLimbs[] product = Arrays.Uninitialized<FourLimbs>(Length);
        Inner(ring).Scale(residues, Narrow(factor), product);
        return Finish(ring, product);
    }

    public override Packed<T>? Divide(Ring<T> ring, T divisor) =>
        ring.TryInvert(divisor, out T inverse) ? Scale(ring, inverse) : null;

    [MethodImpl(Inline)]
    private static Ring<FourLimbs> Inner(Ring<T> ring) => ring.Residues!.InLimbs!;

    [MethodImpl(Inline)]
    private static PackedLimbs<T> Finish(Ring<T> ring, FourLimbs[] result) => new(Inner(ring).Canonical(result));
}
