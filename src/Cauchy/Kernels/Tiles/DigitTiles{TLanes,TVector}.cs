namespace Cauchy.Kernels;

/// <summary>The loops of <see cref="DigitTiles"/> at one vector width.</summary>
internal sealed unsafe class DigitTiles<TLanes, TVector>(BigInteger modulus) : DigitTiles(modulus, 4 * TLanes.Count)
    where TLanes : struct, IRealLanes<TVector>
    where TVector : unmanaged
{
    // Adding 1.5·2^52 leaves no bits for a fraction.
    private const double Rounder = 6755399441055744.0;

    private static nint Row
    {
        [MethodImpl(Inline)]
        get => 4 * TLanes.Count;
    }

    [MethodImpl(Loop)]
    public override void Combine(double* rows, nint count, double* map, double* destination)
    {
        double* end = rows + count * Row;
        Quad<TLanes, TVector> quotient = Sum(rows, end, ref map).Round(TLanes.Broadcast(Rounder));
        TVector rounder = TLanes.Broadcast(Rounder * Radix);
        TVector inverseRadix = TLanes.Broadcast(InverseRadix);
        Quad<TLanes, TVector> carry = default;
        foreach (double digit in NegatedModulus)
        {
            Quad<TLanes, TVector> column = Sum(rows, end, ref map);
            column = column.AddProduct(quotient, TLanes.Broadcast(digit)).AddProduct(carry, inverseRadix);
            carry = column.Round(rounder);
            (column - carry).Store(destination);
            destination += Row;
        }
    }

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
        double* product = Aligned(stackalloc double[2 * Size + Chunk.Alignment / sizeof(double)]);
        nint last = Size - Row;
        TVector rounder = TLanes.Broadcast(Rounder * Radix);
        TVector inverseRadix = TLanes.Broadcast(InverseRadix);
        Quad<TLanes, TVector> carry = default;
        for (nint k = 0; k <= 2 * last; k += Row)
        {
            Quad<TLanes, TVector> column = default;
            double* x = a + Math.Max(0, k - last);
            for (double* y = b + Math.Min(k, last); x <= a + last && y >= b; x += Row, y -= Row)
                column = column.AddProduct(x, y);
            column = column.AddProduct(carry, inverseRadix);
            carry = column.Round(rounder);
            (column - carry).Store(product + k);
        }
        default(Quad<TLanes, TVector>).AddProduct(carry, inverseRadix).Store(product + 2 * last + Row);
        fixed (double* overflow = Overflow)
        {
            Combine(product + Size, Digits, overflow, destination);
        }
        for (nint i = 0; i <= last; i += Row)
            (Quad<TLanes, TVector>.Load(destination + i) + Quad<TLanes, TVector>.Load(product + i)).Store(
                destination + i
            );
    }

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
    private static Quad<TLanes, TVector> Sum(double* row, double* end, ref double* weights)
    {
        Quad<TLanes, TVector> sum = default;
        do
        {
            sum = sum.AddProduct(row, TLanes.Broadcast(*weights++));
            row += Row;
        } while (row < end);
        return sum;
    }
}
