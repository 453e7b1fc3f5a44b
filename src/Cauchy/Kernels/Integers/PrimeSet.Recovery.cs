using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Kernels;

// From residues to integers, by the explicit Chinese remainder theorem (Bernstein and Sorenson). With P the product, an
// integer x with |x| < 0.499·P is Σ y[i]·P/p[i] − q·P, where y[i] is x/(P/p[i]) modulo p[i] and q is Σ y[i]/p[i],
// rounded.
internal sealed unsafe partial class PrimeSet
{
    // The sum that gives q is a fixed-point number. Each term is found with the first of these, and kept with the
    // second.
    private const int ReciprocalBits = 61;
    private const int FractionBits = 48;

    private Cofactors? cofactors;

    public BigInteger Product => (cofactors ??= new Cofactors(Primes)).Product;

    /// <summary>
    /// Writes integers with these residues: those of least magnitude, unless that is nearly half the product. The
    /// destination must hold them, and be no wider than the product.
    /// </summary>
    [MethodImpl(Inline)]
    public void Recover(ReadOnlySpan<uint> rows, int stride, in IntegerVector destination, CancellationToken token)
    {
        if (Count == 1)
            Center(rows[..destination.Length], Primes[0], destination.Words);
        else
            Recover(rows, stride, new Pieces(Count: 1, Pitch: 0, Step: 0, destination.Width), destination, token);
    }

    /// <summary>The same for integers that are sums of pieces, each of which has residues of its own.</summary>
    [MethodImpl(Loop)]
    public void Recover(
        ReadOnlySpan<uint> rows,
        int stride,
        in Pieces pieces,
        in IntegerVector destination,
        CancellationToken token
    )
    {
        Debug.Assert(rows.Length >= (Count - 1) * stride + (pieces.Count - 1) * pieces.Pitch + destination.Length);
        Cofactors table = cofactors ??= new Cofactors(Primes);
        int width = destination.Width;
        int digits = (64 * pieces.Width + table.DigitBits - 1) / table.DigitBits;
        Debug.Assert(digits <= table.Digits && width <= (pieces.Count - 1) * pieces.Step + pieces.Width);
        using var scratch = Scratch.Open();
        ulong* coordinates = scratch.Pointer<ulong>((Count + 1 + 2 * (digits + 4)) * Block);
        ulong* sums = coordinates + (Count + 1) * Block;
        ulong* earlier = sums + (digits + 4) * Block;
        fixed (ulong* words = destination.Words)
        fixed (
            uint* weights = table.Weights,
                source = rows
        )
        {
            for (int done = 0; done < destination.Length; done += Block)
            {
                int count = Math.Min(Block, destination.Length - done);
                int columns = WideLanes.ColumnsFor(count);
                for (int j = 0; j < pieces.Count; j++)
                {
                    token.ThrowIfCancellationRequested();
                    bool isLast = j == pieces.Count - 1;
                    Widen(
                        source + (nint)j * pieces.Pitch + done,
                        stride,
                        count,
                        coordinates,
                        ahead: isLast ? Block : pieces.Pitch
                    );
                    ToCoordinates(table, coordinates, columns);
                    WideLanes.Combine(coordinates, Count + 1, weights, 4 * (Count + 1), sums, digits, columns);
                    LimbColumns.CarryIntoLimbs(sums, table.DigitBits, pieces.Width, columns, areSigned: false);
                    if (j > 0)
                    {
                        LimbColumns.Add(
                            earlier + pieces.Step * columns,
                            pieces.Width - pieces.Step,
                            sums,
                            pieces.Width,
                            columns
                        );
                    }
                    int limb = j * pieces.Step;
                    var target = new LimbColumns(
                        words + (nint)done * width + limb,
                        width,
                        isLast ? width - limb : pieces.Step,
                        isSigned: true,
                        count
                    );
                    target.Scatter(sums, columns);
                    ulong* spare = earlier;
                    earlier = sums;
                    sums = spare;
                }
            }
        }
    }

    [MethodImpl(Loop)]
    private static void Center(ReadOnlySpan<uint> residues, uint p, Span<ulong> values)
    {
        Vector512<ulong> half = Vector512.Create<ulong>(p / 2);
        int i = 0;
        fixed (uint* x = residues)
        fixed (ulong* z = values)
        {
            for (; i <= residues.Length - WideLanes.Count; i += WideLanes.Count)
            {
                Vector512<ulong> some = WideLanes.LoadWords(x + i);
                (some - (WideLanes.Signs(half - some) & Vector512.Create<ulong>(p))).Store(z + i);
            }
            for (; i < residues.Length; i++)
                z[i] = x[i] - (p & WordMath.Mask(x[i] > p / 2));
        }
    }

    [MethodImpl(Loop)]
    private void Widen(uint* source, nint stride, int count, ulong* rows, nint ahead)
    {
        nint columns = WideLanes.ColumnsFor(count);
        for (int i = 0; i < Count; i++, source += stride, rows += columns)
        {
            // There are more rows than the processor follows by itself.
            for (int line = 0; Sse.IsSupported && line <= Block; line += 16)
                Sse.Prefetch0(source + ahead + line);
            nint c = 0;
            for (; c <= count - WideLanes.Count; c += WideLanes.Count)
                WideLanes.LoadWords(source + c).Store(rows + c);
            for (; c < count; c++)
                rows[c] = source[c];
        }
    }

    /// <summary>Replaces the residues by y, and adds a row for q.</summary>
    [MethodImpl(Loop)]
    private void ToCoordinates(Cofactors table, ulong* rows, nint columns)
    {
        ulong* quotients = rows + Count * columns;
        for (nint c = 0; c < columns; c += WideLanes.Count)
            Vector512.Store(Vector512.Create<ulong>(1UL << (FractionBits - 1)), quotients + c);
        for (int i = 0; i < Count; i++, rows += columns)
        {
            var p = Vector512.Create<ulong>(Primes[i]);
            Vector512<ulong> negatedInverse = WideLanes.Factor(negatedInverses[i]);
            Vector512<ulong> factor = WideLanes.Factor(table.Inverses[i]);
            Vector512<ulong> reciprocal = WideLanes.Factor(table.Reciprocals[i]);
            for (nint c = 0; c < columns; c += WideLanes.Count)
            {
                Vector512<ulong> y = WideLanes.Reduce(
                    WideLanes.Multiply(Vector512.Load(rows + c), factor),
                    p,
                    negatedInverse
                );
                Vector512<ulong> fraction = WideLanes.Multiply(y, reciprocal) >>> (ReciprocalBits - FractionBits);
                Vector512.Store(y, rows + c);
                Vector512.Store(Vector512.Load(quotients + c) + fraction, quotients + c);
            }
        }
        for (nint c = 0; c < columns; c += WideLanes.Count)
            Vector512.Store(Vector512.Load(quotients + c) >>> FractionBits, quotients + c);
    }

    /// <summary>
    /// The pieces of an integer. The residues of each lie Pitch words after those of the one before, and it counts Step
    /// limbs higher. With what carries into it, it fits the Width, which is more than the Step.
    /// </summary>
    public readonly record struct Pieces(int Count, int Pitch, int Step, int Width);

    /// <summary>The digits of each P/p[i] and of −P, and the constants that give y and q.</summary>
    private sealed class Cofactors
    {
        public Cofactors(uint[] primes)
        {
            int terms = primes.Length + 1;
            ulong[] product = new ulong[terms / 2 + 3];
            product[0] = 1;
            foreach (uint p in primes)
                Limbs.Scale(product, p);
            Product = Limbs.ToNatural(product);

            // A column of products, with the carry into it, stays below 2^64.
            DigitBits = 33 - BitOperations.Log2((uint)terms);
            Digits = (64 * (product.Length - 2) + 63) / DigitBits + 1;
            Weights = new uint[((Digits + 3) & -4) * terms];
            Inverses = Array.ConvertAll(primes, p => InverseOfCofactor(primes, p));
            Reciprocals = Array.ConvertAll(primes, p => (uint)((1UL << ReciprocalBits) / p));
            ulong[] cofactor = new ulong[product.Length + 1];
            for (int i = 0; i < primes.Length; i++)
            {
                Signed.Copy(product, cofactor);
                new ExactDivisor([primes[i]]).TryDivide(cofactor, default);
                WriteDigits(cofactor, i, terms);
            }
            Signed.CopyWithSign(product, ulong.MaxValue, cofactor);
            WriteDigits(cofactor, primes.Length, terms);
        }

        public BigInteger Product { get; }

        public int DigitBits { get; }

        public int Digits { get; }

        public uint[] Weights { get; }

        /// <summary>2^32/(P/p) modulo each p.</summary>
        public uint[] Inverses { get; }

        public uint[] Reciprocals { get; }

        private static uint InverseOfCofactor(uint[] primes, uint prime)
        {
            var p = new Modulus32(prime);
            uint cofactor = 1;
            foreach (uint other in primes)
                cofactor = other == prime ? cofactor : p.Multiply(cofactor, other);
            WordMath.TryInvert(cofactor, prime, out ulong inverse);
            return p.Reduce(inverse << 32);
        }

        private void WriteDigits(ulong[] limbs, int term, int terms)
        {
            for (int j = 0; j < Digits; j++)
            {
                int bit = j * DigitBits;
                ulong window = Limbs.BitsFrom(limbs[bit >> 6], limbs[(bit >> 6) + 1], bit);
                Weights[WideLanes.WeightIndex(j, term, terms)] = (uint)(window & ((1UL << DigitBits) - 1));
            }
        }
    }
}
