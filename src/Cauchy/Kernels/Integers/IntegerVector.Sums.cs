namespace Cauchy.Kernels;

// The operations that take one pass. Results may have trailing zeros and a loose bound.
internal readonly unsafe partial struct IntegerVector
{
    /// <summary>This ± other·x^shift.</summary>
    public IntegerVector Add(in IntegerVector other, bool subtract = false, int shift = 0)
    {
        IntegerVector sum = Allocate(Math.Max(Length, other.Length + shift), Math.Max(Bits, other.Bits) + 1);
        CopyTo(sum);
        sum.Words[(Length * sum.Width)..].Clear();
        other.AddTo(sum.Window(shift, other.Length), subtract);
        return sum;
    }

    public IntegerVector Negate() => Empty.Add(this, subtract: true);

    /// <summary>The product with x^count.</summary>
    public IntegerVector Shift(int count)
    {
        if (count == 0 || IsEmpty)
            return this;
        IntegerVector shifted = Allocate(Length + count, Bits);
        shifted.Words[..(count * shifted.Width)].Clear();
        CopyTo(shifted.Window(count, Length));
        return shifted;
    }

    public IntegerVector Reverse()
    {
        IntegerVector reversed = Allocate(Length, Bits);
        for (int i = 0; i < Length; i++)
            Signed.Copy(At(i), reversed.At(Length - 1 - i));
        return reversed;
    }

    /// <summary>Multiplies each integer by its index, counted from <paramref name="first"/>.</summary>
    [MethodImpl(Loop)]
    public IntegerVector MultiplyByIndex(int first)
    {
        IntegerVector result = Copy(Bits + BitOperations.Log2((uint)(first + Length)) + 1);
        for (int i = 0; i < Length; i++)
            Limbs.Scale(result.At(i), (ulong)(first + i));
        return result;
    }

    /// <summary>Divides each integer from the second on by its index, which must divide it, in place.</summary>
    [MethodImpl(Loop)]
    public void DivideByIndex()
    {
        for (int i = 2; i < Length; i++)
            new ExactDivisor([(ulong)i]).TryDivide(At(i), default);
    }

    /// <summary>The integers at an index and at each second one from there.</summary>
    public IntegerVector Alternate(int first)
    {
        IntegerVector part = Allocate((Length - first + 1) / 2, Bits);
        for (int i = 0; i < part.Length; i++)
            Signed.Copy(At(first + 2 * i), part.At(i));
        return part;
    }

    /// <summary>
    /// Adds to the first integers of a sum, or subtracts from them. The sum's width must hold the results.
    /// </summary>
    [MethodImpl(Loop)]
    public void AddTo(in IntegerVector sum, bool subtract = false)
    {
        Debug.Assert(sum.Length >= Length);
        ulong flip = WordMath.Mask(subtract);
        nint length = Length;
        nint width = Width;
        nint sumWidth = sum.Width;
        fixed (
            ulong* x = Words,
                z = sum.Words
        )
        {
            nint i = 0;
            var flips = new Vector<ulong>(flip);
            for (; width + sumWidth == 2 && i <= length - Vector<ulong>.Count; i += Vector<ulong>.Count)
                Vector.Store(Vector.Load(z + i) + (Vector.Load(x + i) ^ flips) - flips, z + i);
            for (; i < length; i++)
                Signed.Add(z + i * sumWidth, sumWidth, x + i * width, width, flip);
        }
    }
}
