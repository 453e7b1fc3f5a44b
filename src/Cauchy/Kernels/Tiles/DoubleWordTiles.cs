namespace Cauchy.Kernels;

/// <summary>
/// <see cref="DigitTiles"/> for m from 2^50 to 2^64. There are three digits, so a residue and a whole factor stay in
/// registers.
/// </summary>
internal sealed unsafe class DoubleWordTiles<TLanes, TVector>(BigInteger modulus) : DigitTiles<TLanes, TVector>(modulus)
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    private const double DigitRadix = 1L << MostDigitBits;

    private readonly ulong word = (ulong)modulus;

    [MethodImpl(Loop)]
    public override void Butterflies(double* tiles, int blocks, int half, double* factors)
    {
        if (factors == null)
        {
            base.Butterflies(tiles, blocks, half, factors);
            return;
        }
        Triple negated = Triple.Broadcast(NegatedModulus);
        nint distance = (nint)half * Size;
        for (int block = 0; block < blocks; block++, tiles += distance, factors += FactorSize)
        {
            var factor = new Factor(factors);
            for (double* end = tiles + distance; tiles < end; tiles += 2 * Row)
            {
                for (double* rowEnd = tiles + Row; tiles < rowEnd; tiles += TLanes.Count)
                {
                    Triple product = factor.Times(Triple.Load(tiles + distance), negated);
                    Triple x = Triple.Load(tiles);
                    (x + product).Store(tiles);
                    (x - product).Store(tiles + distance);
                }
            }
        }
    }

    [MethodImpl(Loop)]
    public override void MultiplyAdd(double* a, double* factor, double* addend, double* destination)
    {
        Triple negated = Triple.Broadcast(NegatedModulus);
        var map = new Factor(factor);
        for (nint i = 0; i < Row; i += TLanes.Count)
        {
            Triple product = map.Times(Triple.Load(a + i), negated);
            (addend == null ? product : product + Triple.Load(addend + i)).Store(destination + i);
        }
    }

    [MethodImpl(Loop)]
    public override void Multiply(double* a, double* b, double* destination)
    {
        Triple negated = Triple.Broadcast(NegatedModulus);
        Triple ratios = Triple.Broadcast(PlaceRatios);
        fixed (double* map = Overflow)
        {
            var overflow = new Factor(map);
            for (nint i = 0; i < Row; i += TLanes.Count)
            {
                Product(Triple.Load(a + i), Triple.Load(b + i), out Triple lower, out Triple upper);
                overflow.MultiplyAdd(upper, lower, lower.Dot(ratios), negated).Store(destination + i);
            }
        }
    }

    [MethodImpl(Loop)]
    protected override void LoadDoubleWords(ReadOnlySpan<ulong> residues, double* tile)
    {
        var mask = new Vector<ulong>((1UL << MostDigitBits) - 1);
        var bias = new Vector<double>(1L << 52);
        for (int i = 0; i < Row; i += Vector<ulong>.Count)
        {
            var words = new Vector<ulong>(residues[i..]);
            Vector.Store((Vector.AsVectorDouble(words & mask) | bias) - bias, tile + i);
            Vector.Store((Vector.AsVectorDouble(words >>> MostDigitBits & mask) | bias) - bias, tile + Row + i);
            Vector.Store((Vector.AsVectorDouble(words >>> 2 * MostDigitBits) | bias) - bias, tile + 2 * Row + i);
        }
    }

    [MethodImpl(Loop)]
    protected override void StoreDoubleWords(double* tile, Span<ulong> residues)
    {
        // With the rounder added, the low bits of a double are its two's complement.
        var rounder = new Vector<double>(Rounder);
        for (int i = 0; i < Row; i += Vector<ulong>.Count)
        {
            Vector<double> low = Vector.Load(tile + i) + Vector.Load(tile + Row + i) * DigitRadix;
            Vector<double> high = Vector.Load(tile + 2 * Row + i);
            Vector<long> isNegative = Vector.LessThan(low + high * (DigitRadix * DigitRadix), Vector<double>.Zero);
            Vector<ulong> words = Vector.AsVectorUInt64(low + rounder) - Vector.AsVectorUInt64(rounder);
            words += Vector.AsVectorUInt64(high + rounder) << 2 * MostDigitBits;
            (words + (new Vector<ulong>(word) & Vector.AsVectorUInt64(isNegative))).CopyTo(residues[i..]);
        }
    }

    /// <summary>The six digits of x·y, of which the first is left long.</summary>
    [MethodImpl(Inline)]
    private static void Product(in Triple x, in Triple y, out Triple lower, out Triple upper)
    {
        TVector c0 = TLanes.Multiply(x.Low, y.Low);
        TVector c1 = TLanes.MultiplyAdd(x.Low, y.Middle, TLanes.Multiply(x.Middle, y.Low));
        TVector c2 = x.Dot(new Triple(y.High, y.Middle, y.Low));
        TVector c3 = TLanes.MultiplyAdd(x.Middle, y.High, TLanes.Multiply(x.High, y.Middle));
        TVector c4 = TLanes.Multiply(x.High, y.High);
        TVector c5 = default;
        Carry(ref c1, ref c2);
        Carry(ref c2, ref c3);
        Carry(ref c3, ref c4);
        Carry(ref c4, ref c5);
        lower = new Triple(c0, c1, c2);
        upper = new Triple(c3, c4, c5);
    }

    [MethodImpl(Inline)]
    private static void Carry(ref TVector digit, ref TVector next)
    {
        TVector rounder = TLanes.Broadcast(Rounder * DigitRadix);
        TVector carry = TLanes.Subtract(TLanes.Add(digit, rounder), rounder);
        digit = TLanes.Subtract(digit, carry);
        next = TLanes.MultiplyAdd(carry, TLanes.Broadcast(1 / DigitRadix), next);
    }

    /// <summary>A vector of each digit.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Triple(TVector low, TVector middle, TVector high)
    {
        public readonly TVector Low = low;
        public readonly TVector Middle = middle;
        public readonly TVector High = high;

        [MethodImpl(Inline)]
        public static Triple operator +(in Triple x, in Triple y) =>
            new(TLanes.Add(x.Low, y.Low), TLanes.Add(x.Middle, y.Middle), TLanes.Add(x.High, y.High));

        [MethodImpl(Inline)]
        public static Triple operator -(in Triple x, in Triple y) =>
            new(TLanes.Subtract(x.Low, y.Low), TLanes.Subtract(x.Middle, y.Middle), TLanes.Subtract(x.High, y.High));

        [MethodImpl(Inline)]
        public static Triple Broadcast(ReadOnlySpan<double> digits) =>
            new(TLanes.Broadcast(digits[0]), TLanes.Broadcast(digits[1]), TLanes.Broadcast(digits[2]));

        [MethodImpl(Inline)]
        public static Triple Load(double* column) =>
            new(TLanes.Load(column), TLanes.Load(column + Row), TLanes.Load(column + 2 * Row));

        [MethodImpl(Inline)]
        public void Store(double* column)
        {
            TLanes.Store(column, Low);
            TLanes.Store(column + Row, Middle);
            TLanes.Store(column + 2 * Row, High);
        }

        [MethodImpl(Inline)]
        public TVector Dot(in Triple other, TVector addend = default)
        {
            addend = TLanes.MultiplyAdd(Low, other.Low, addend);
            addend = TLanes.MultiplyAdd(Middle, other.Middle, addend);
            return TLanes.MultiplyAdd(High, other.High, addend);
        }
    }

    /// <summary>The rows of a prepared factor.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct Factor(double* map)
    {
        private readonly Triple ratios = Triple.Broadcast(new(map, 3));
        private readonly Triple toLow = Triple.Broadcast(new(map + 3, 3));
        private readonly Triple toMiddle = Triple.Broadcast(new(map + 6, 3));
        private readonly Triple toHigh = Triple.Broadcast(new(map + 9, 3));

        [MethodImpl(Inline)]
        public Triple Times(in Triple x, in Triple negatedModulus) => MultiplyAdd(x, default, default, negatedModulus);

        /// <summary>The addend comes with its quotient by m.</summary>
        [MethodImpl(Inline)]
        public Triple MultiplyAdd(in Triple x, in Triple addend, TVector quotient, in Triple negatedModulus)
        {
            TVector rounder = TLanes.Broadcast(Rounder);
            quotient = TLanes.Subtract(TLanes.Add(x.Dot(ratios, quotient), rounder), rounder);
            TVector low = TLanes.MultiplyAdd(quotient, negatedModulus.Low, x.Dot(toLow, addend.Low));
            TVector middle = TLanes.MultiplyAdd(quotient, negatedModulus.Middle, x.Dot(toMiddle, addend.Middle));
            TVector high = TLanes.MultiplyAdd(quotient, negatedModulus.High, x.Dot(toHigh, addend.High));
            Carry(ref low, ref middle);
            Carry(ref middle, ref high);
            return new(low, middle, high);
        }
    }
}
