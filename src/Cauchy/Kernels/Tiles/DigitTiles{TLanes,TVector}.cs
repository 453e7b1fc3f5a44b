namespace Cauchy.Kernels;

/// <summary>The loops of <see cref="DigitTiles"/> at one vector width.</summary>
internal unsafe class DigitTiles<TLanes, TVector>(BigInteger modulus) : DigitTiles(modulus, 4 * TLanes.Count)
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    // Adding 1.5·2^52 leaves no bits for a fraction.
    protected const double Rounder = 6755399441055744.0;

    protected static nint Row
    {
        [MethodImpl(Inline)]
        get => 4 * TLanes.Count;
    }

    [MethodImpl(Loop)]
    public override void Combine(double* rows, nint count, double* map, double* destination) =>
        Fold(rows, count, map, null, default, destination);

    [MethodImpl(Loop)]
    public override void MultiplyAdd(double* a, double* factor, double* addend, double* destination)
    {
        double* product = Aligned(stackalloc double[Size + Chunk.Alignment / sizeof(double)]);
        Combine(a, Digits, factor, product);
        for (nint i = 0; i < Size; i += Row)
        {
            var value = Quad<TLanes, TVector>.Load(product + i);
            if (addend != null)
                value += Quad<TLanes, TVector>.Load(addend + i);
            value.Store(destination + i);
        }
    }

    [MethodImpl(Loop)]
    public override void Multiply(double* a, double* b, double* destination)
    {
        double* sum = Aligned(stackalloc double[2 * Size + Chunk.Alignment / sizeof(double)]);
        AddProduct(a, b, sum, starts: true);
        Reduce(sum, destination);
    }

    [MethodImpl(Loop)]
    public override void AddProduct(double* a, double* b, double* sum, bool starts)
    {
        nint last = Size - Row;
        for (nint k = 0; k <= 2 * last; k += Row)
        {
            Quad<TLanes, TVector> column = starts ? default : Quad<TLanes, TVector>.Load(sum + k);
            double* end = a + Math.Min(k, last);
            for (double* x = a + Math.Max(0, k - last), y = b + Math.Min(k, last); x <= end; x += Row, y -= Row)
                column = column.AddProduct(x, y);
            column.Store(sum + k);
        }
    }

    [MethodImpl(Loop)]
    public override void AddScaled(double* a, double* factor, double* sum, bool starts)
    {
        nint last = Digits - 1;
        for (nint k = 0; k <= 2 * last; k++, sum += Row)
        {
            Quad<TLanes, TVector> column = starts ? default : Quad<TLanes, TVector>.Load(sum);
            nint first = Math.Max(0, k - last);
            double* x = a + first * Row;
            for (double* y = factor + (k - first), end = factor + first; y >= end; x += Row, y--)
                column = column.AddProduct(x, TLanes.Broadcast(*y));
            column.Store(sum);
        }
    }

    [MethodImpl(Loop)]
    public override void Add(double* a, double* sum)
    {
        for (double* end = a + Size; a < end; a += Row, sum += Row)
            (Quad<TLanes, TVector>.Load(a) + Quad<TLanes, TVector>.Load(sum)).Store(sum);
    }

    [MethodImpl(Loop)]
    public override void Reduce(double* sum, double* destination)
    {
        // The columns below the last two of the lower half add little to the quotient, so their carries can wait.
        TVector rounder = TLanes.Broadcast(Rounder * Radix);
        TVector inverseRadix = TLanes.Broadcast(InverseRadix);
        Quad<TLanes, TVector> carry = default;
        double* top = sum + 2 * Size - Row;
        for (double* place = sum + Math.Max(0, Size - 2 * Row); place < top; place += Row)
        {
            Quad<TLanes, TVector> column = Quad<TLanes, TVector>.Load(place).AddProduct(carry, inverseRadix);
            carry = column.Round(rounder);
            (column - carry).Store(place);
        }
        default(Quad<TLanes, TVector>).AddProduct(carry, inverseRadix).Store(top);

        fixed (double* overflow = Overflow)
        {
            Fold(sum + Size, Digits, overflow, sum, QuotientOf(sum), destination);
        }
    }

    [MethodImpl(Loop)]
    public override void Normalize(double* tile) => Fold(null, 0, null, tile, QuotientOf(tile), tile);

    public override void Transpose(double* square, double* destination, int count) =>
        TileTransposition<TLanes, TVector>.Run(square, destination, Size, count);

    [MethodImpl(Loop)]
    public override void Butterflies(double* tiles, int blocks, int half, double* factors)
    {
        nint size = Size;
        nint distance = half * size;
        double* room = Aligned(stackalloc double[Size + Chunk.Alignment / sizeof(double)]);
        for (int block = 0; block < blocks; block++, tiles += distance)
        {
            for (double* end = tiles + distance; tiles < end; )
            {
                double* product = tiles + distance;
                if (factors != null)
                {
                    Combine(product, Digits, factors + (nint)block * FactorSize, room);
                    product = room;
                }
                for (double* next = tiles + size; tiles < next; tiles += Row, product += Row)
                {
                    var x = Quad<TLanes, TVector>.Load(tiles);
                    var y = Quad<TLanes, TVector>.Load(product);
                    (x + y).Store(tiles);
                    (x - y).Store(tiles + distance);
                }
            }
        }
    }

    [MethodImpl(Inline)]
    private static double* Aligned(Span<double> stack) => (double*)Chunk.Align(Unsafe.AsPointer(ref stack[0]));

    [MethodImpl(Inline)]
    private static Quad<TLanes, TVector> Sum(Quad<TLanes, TVector> sum, double* row, double* end, ref double* weights)
    {
        for (; row < end; row += Row)
            sum = sum.AddProduct(row, TLanes.Broadcast(*weights++));
        return sum;
    }

    /// <summary>The values over m. The places below the top four weigh less than 2^−10.</summary>
    [MethodImpl(Inline)]
    private Quad<TLanes, TVector> QuotientOf(double* tile)
    {
        Quad<TLanes, TVector> quotient = default;
        for (int j = Math.Max(0, Digits - 4); j < PlaceRatios.Length; j++)
            quotient = quotient.AddProduct(tile + j * Row, TLanes.Broadcast(PlaceRatios[j]));
        return quotient;
    }

    /// <summary><see cref="Combine"/>, plus an addend that comes with its quotient by m, unless it is null.</summary>
    [MethodImpl(Inline)]
    private void Fold(
        double* rows,
        nint count,
        double* map,
        double* addend,
        Quad<TLanes, TVector> quotient,
        double* destination
    )
    {
        double* end = rows + count * Row;
        quotient = Sum(quotient, rows, end, ref map).Round(TLanes.Broadcast(Rounder));
        TVector rounder = TLanes.Broadcast(Rounder * Radix);
        TVector inverseRadix = TLanes.Broadcast(InverseRadix);
        Quad<TLanes, TVector> carry = default;
        nint place = 0;
        foreach (double digit in NegatedModulus)
        {
            Quad<TLanes, TVector> column = addend == null ? default : Quad<TLanes, TVector>.Load(addend + place);
            column = Sum(column, rows, end, ref map);
            column = column.AddProduct(quotient, TLanes.Broadcast(digit)).AddProduct(carry, inverseRadix);
            carry = column.Round(rounder);
            (column - carry).Store(destination + place);
            place += Row;
        }
    }
}
