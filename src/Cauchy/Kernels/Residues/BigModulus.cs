namespace Cauchy.Kernels;

/// <summary>
/// Arithmetic on residues of a fixed number of limbs n, modulo any m ≥ 2. Products are added up in full and reduced
/// once: the upper limbs fold onto the lower through the residues of their place values, and two short quotients from
/// a reciprocal remove the rest. Those n² + 2n multiplications are about as many as Montgomery's, but serve an even
/// modulus too, and residues need no form of their own.
/// </summary>
internal abstract unsafe class BigModulus
{
    // The most bits of a quotient whose estimate is nearly always right.
    private const int QuotientBits = 56;

    // The first quotient counts multiples of m times this power of two.
    private const int CoarseBits = 32;

    private readonly ulong[] limbs;
    private readonly ulong[] negated;
    private readonly ulong[] coarseNegated;
    private readonly ulong[] placeValues;
    private readonly ulong reciprocal;
    private readonly int leadingPosition;
    private readonly int quotientShift;

    private BigModulus(BigInteger m)
    {
        int n = Limbs.CountOf(m);
        Debug.Assert(n <= Thresholds.ModulusLimbs);
        Length = n;
        BigInteger wrap = BigInteger.One << (64 * (n + 1));
        limbs = LimbsOf(m, n + 1);
        negated = LimbsOf(wrap - m, n + 1);
        coarseNegated = LimbsOf(wrap - (m << CoarseBits), n + 1);
        placeValues = new ulong[(n + 1) * n];
        BigInteger place = BigInteger.One << (64 * (n - 1));
        for (int j = 0; j <= n; j++)
        {
            place = (place << 64) % m;
            Limbs.Write(place, placeValues.AsSpan(j * n, n));
        }

        int bits = (int)m.GetBitLength();
        reciprocal = (ulong)(((BigInteger.One << (bits + 63)) - 1) / m);
        leadingPosition = Math.Max(bits + QuotientBits - 63, 0);
        quotientShift = bits - 1 - leadingPosition;
    }

    /// <summary>A number of limbs that the compiler knows, or 0.</summary>
    private interface IWidth
    {
        static abstract int Limbs { get; }
    }

    /// <summary>The limbs of a residue.</summary>
    public int Length { get; }

    /// <summary>The limbs of a sum of products.</summary>
    public int SumLength => 2 * Length + 1;

    public static BigModulus Of(BigInteger m) =>
        Limbs.CountOf(m) switch
        {
            2 => new Products<Two>(m),
            3 => new Products<Three>(m),
            4 => new Products<Four>(m),
            _ => new Products<Any>(m),
        };

    /// <summary>sum += a·b.</summary>
    public abstract void AddProduct(ulong* sum, ulong* a, ulong* b);

    /// <summary>sum += Σ a[i]·b[−i], over at least one residue and no more than a polynomial can have.</summary>
    public abstract void AddProducts(ulong* sum, ulong* a, ulong* b, nint count);

    /// <summary>Leaves the residue of a sum in its first limbs, and zeros behind.</summary>
    public abstract void Reduce(ulong* sum);

    /// <summary>a += b, where a has a zero limb behind it.</summary>
    [MethodImpl(Inline)]
    public void Add(ulong* a, ulong* b)
    {
        ulong carry = 0;
        for (nint i = 0; i < Length; i++)
            a[i] = Limbs.Add(a[i], b[i], ref carry);
        a[Length] = carry;
        AddMasked(a, negated, ulong.MaxValue);
        AddMasked(a, limbs, a[Length]);
    }

    /// <summary>a −= b, where a has a spare limb behind it.</summary>
    [MethodImpl(Inline)]
    public void Subtract(ulong* a, ulong* b)
    {
        ulong carry = 1;
        for (nint i = 0; i < Length; i++)
            a[i] = Limbs.Add(a[i], ~b[i], ref carry);
        AddMasked(a, limbs, carry - 1);
    }

    private static ulong[] LimbsOf(BigInteger value, int length)
    {
        ulong[] limbs = new ulong[length];
        Limbs.Write(value, limbs);
        return limbs;
    }

    [MethodImpl(Inline)]
    private static void AddMasked(ulong* x, ulong[] addend, ulong mask)
    {
        ulong carry = 0;
        for (int i = 0; i < addend.Length; i++)
            x[i] = Limbs.Add(x[i], addend[i] & mask, ref carry);
    }

    [MethodImpl(Inline)]
    private bool IsReduced(ulong* x)
    {
        int top = Length;
        while (top > 0 && x[top] == limbs[top])
            top--;
        return x[top] < limbs[top];
    }

    private readonly struct Two : IWidth
    {
        public static int Limbs => 2;
    }

    private readonly struct Three : IWidth
    {
        public static int Limbs => 3;
    }

    private readonly struct Four : IWidth
    {
        public static int Limbs => 4;
    }

    private readonly struct Any : IWidth
    {
        public static int Limbs => 0;
    }

    private sealed class Products<TWidth>(BigInteger m) : BigModulus(m)
        where TWidth : struct, IWidth
    {
        private nint Width
        {
            [MethodImpl(Inline)]
            get => TWidth.Limbs > 0 ? TWidth.Limbs : Length;
        }

        [MethodImpl(Loop)]
        public override void AddProduct(ulong* sum, ulong* a, ulong* b)
        {
            nint n = Width;
            ulong overflow = 0;
            for (ulong* end = b + n; b < end; b++, sum++)
            {
                ulong carry = Limbs.AddProduct(sum, a, n, *b);
                sum[n] = Limbs.Add(sum[n], carry, ref overflow);
            }
            sum[n] += overflow;
        }

        [MethodImpl(Loop)]
        public override void AddProducts(ulong* sum, ulong* a, ulong* b, nint count)
        {
            nint n = Width;
            ulong* end = a + count * n;
            var column = default(LimbColumn);
            if (TWidth.Limbs > 0)
            {
                // Written out, so that no loop over the limbs is left.
                AddColumn(ref column, sum, 0, a, b, end);
                AddColumn(ref column, sum, 1, a, b, end);
                AddColumn(ref column, sum, 2, a, b, end);
                AddColumn(ref column, sum, 3, a, b, end);
                AddColumn(ref column, sum, 4, a, b, end);
                AddColumn(ref column, sum, 5, a, b, end);
                AddColumn(ref column, sum, 6, a, b, end);
                sum[2 * n - 1] = column.Finish(sum[2 * n - 1]);
                sum[2 * n] = column.Finish(sum[2 * n]);
                return;
            }
            for (; a < end; a += n, b -= n)
                AddProduct(sum, a, b);
        }

        [MethodImpl(Loop)]
        public override void Reduce(ulong* sum)
        {
            nint n = Width;
            ulong high = 0;
            ulong top = 0;
            fixed (ulong* places = placeValues)
            {
                for (nint j = 0; j <= n; j++)
                {
                    ulong limb = sum[n + j];
                    if (limb == 0)
                        continue;
                    sum[n + j] = 0;
                    ulong carry = Limbs.AddProduct(sum, places + j * n, n, limb);
                    high += carry;
                    top += WordMath.Bit(high < carry);
                }
            }
            sum[n] = high;
            sum[n + 1] = top;
            RemoveMultiple(sum, coarseNegated, leadingPosition + CoarseBits);
            sum[n + 1] = 0;
            RemoveMultiple(sum, negated, leadingPosition);
            if (!IsReduced(sum))
                AddMasked(sum, negated, ulong.MaxValue);
        }

        [MethodImpl(Inline)]
        private static void AddColumn(ref LimbColumn column, ulong* sum, int k, ulong* a, ulong* b, ulong* end)
        {
            if (k >= 2 * TWidth.Limbs - 1)
                return;
            do
            {
                AddTerm(ref column, a, 0, b, k);
                AddTerm(ref column, a, 1, b, k - 1);
                AddTerm(ref column, a, 2, b, k - 2);
                AddTerm(ref column, a, 3, b, k - 3);
                a += TWidth.Limbs;
                b -= TWidth.Limbs;
            } while (a < end);
            sum[k] = column.Finish(sum[k]);
        }

        [MethodImpl(Inline)]
        private static void AddTerm(ref LimbColumn column, ulong* a, int i, ulong* b, int j)
        {
            if (i < TWidth.Limbs && j >= 0 && j < TWidth.Limbs)
                column.AddProduct(a[i], b[j]);
        }

        /// <summary>
        /// Takes away as many of a multiple of m as fit, or rarely one fewer, judging by 64 bits from the position on.
        /// </summary>
        [MethodImpl(Inline)]
        private void RemoveMultiple(ulong* x, ulong[] negatedMultiple, int position)
        {
            nint n = Width;
            ulong* pair = x + (position >> 6);
            ulong leading = pair[0] >> position | pair[1] << 1 << ~position;
            ulong quotient = Modulus64.High(leading, reciprocal) >> quotientShift;
            fixed (ulong* multiple = negatedMultiple)
            {
                x[n] += Limbs.AddProduct(x, multiple, n, quotient) + multiple[n] * quotient;
            }
        }
    }
}
