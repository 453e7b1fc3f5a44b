namespace Cauchy.Kernels;

/// <summary>
/// Schoolbook arithmetic on polynomials modulo a small m. Residues are balanced doubles, so that whole sums of their
/// products are exact and each is reduced once. Operands and results have no trailing zeros.
/// </summary>
internal readonly unsafe struct SmallModulusLoops(uint value)
{
    private readonly double modulus = value;
    private readonly double reciprocal = 1.0 / value;

    /// <summary>The longest operands for which twice as many products, each about m²/4, stay below 2^53.</summary>
    public int MostLength { get; } = (int)Math.Min(int.MaxValue, Math.ScaleB(0.9, 54) / value / value);

    private static int Lanes => Vector<double>.Count;

    /// <summary>a·b, modulo the monic f unless that is empty.</summary>
    [MethodImpl(Loop)]
    public uint[] Multiply(uint[] a, uint[] b, uint[] f)
    {
        if (a.Length < b.Length)
            (a, b) = (b, a);
        if (b.Length == 0)
            return [];
        using var scratch = Scratch.Open();
        int length = a.Length + b.Length - 1;
        double* x = Load(scratch, a, a.Length);
        double* product = Load(scratch, [], length);
        for (int j = 0; j < b.Length; j++)
            AddScaled(x, a.Length, Balanced(b[j]), product + j);
        if (f.Length == 0 || length < f.Length)
            return Store(product, length);
        Divide(product, length, Load(scratch, f, f.Length), f.Length, null);
        return Store(product, f.Length - 1);
    }

    /// <summary>A positive power of a reduced nonzero a, modulo the monic f.</summary>
    [MethodImpl(Loop)]
    public uint[] Pow(uint[] a, uint exponent, uint[] f)
    {
        using var scratch = Scratch.Open();
        int n = f.Length - 1;
        double* divisor = Load(scratch, f, f.Length);
        double* factor = Load(scratch, a, n);
        double* power = Load(scratch, a, n);
        double* product = Load(scratch, [], 2 * n);
        int length = a.Length;
        for (int bit = BitOperations.Log2(exponent) - 1; bit >= 0; bit--)
        {
            length = MultiplyInPlace(power, length, power, length, divisor, n, product);
            if ((exponent >> bit & 1) != 0)
                length = MultiplyInPlace(power, length, factor, a.Length, divisor, n, product);
        }
        return Store(power, length);
    }

    /// <summary>The quotient or the remainder of a by a monic b.</summary>
    [MethodImpl(Loop)]
    public uint[] Divide(uint[] a, uint[] b, bool wantsQuotient)
    {
        if (a.Length < b.Length)
            return wantsQuotient ? [] : a;
        using var scratch = Scratch.Open();
        int length = a.Length - b.Length + 1;
        double* rest = Load(scratch, a, a.Length);
        double* quotient = scratch.Pointer<double>(length);
        Divide(rest, a.Length, Load(scratch, b, b.Length), b.Length, quotient);
        return wantsQuotient ? Store(quotient, length) : Store(rest, b.Length - 1);
    }

    /// <summary>
    /// For a prime modulus and a nonzero a: the monic gcd, or instead the t for which t·b is the gcd modulo a.
    /// </summary>
    [MethodImpl(Loop)]
    public uint[] Euclid(uint[] a, uint[] b, bool wantsCofactor)
    {
        using var scratch = Scratch.Open();
        int most = Math.Max(a.Length, b.Length);
        var upper = new Remainder(Load(scratch, a, most), a.Length, Load(scratch, [], most), 0);
        var lower = new Remainder(Load(scratch, b, most), b.Length, Load(scratch, [1], most), 1);
        while (lower.Length > 0)
        {
            // Scaling the dividend spares an inversion for each step.
            while (upper.Length >= lower.Length)
            {
                int shift = upper.Length - lower.Length;
                double keep = lower.Terms[lower.Length - 1];
                double take = -upper.Terms[upper.Length - 1];
                Combine(upper.Terms, upper.Length, keep, lower.Terms - shift, shift, take);
                while (upper.Length > 0 && upper.Terms[upper.Length - 1] == 0)
                    upper.Length--;
                if (!wantsCofactor)
                    continue;
                upper.CofactorLength = Math.Max(upper.CofactorLength, lower.CofactorLength + shift);
                Combine(upper.Cofactor, upper.CofactorLength, keep, lower.Cofactor - shift, shift, take);
            }
            (upper, lower) = (lower, upper);
        }

        WordMath.TryInvert(Canonical(upper.Terms[upper.Length - 1]), (ulong)modulus, out ulong inverse);
        double* result = wantsCofactor ? upper.Cofactor : upper.Terms;
        int length = wantsCofactor ? upper.CofactorLength : upper.Length;
        Combine(result, length, Balanced((uint)inverse), result, 0, 0);
        return Store(result, length);
    }

    /// <summary>The matrix whose row i is g^i modulo the monic f, for a reduced g.</summary>
    [MethodImpl(Loop)]
    public double[] Powers(uint[] g, uint[] f, CancellationToken token)
    {
        int n = f.Length - 1;
        int stride = Padded(n);
        using var scratch = Scratch.Open();

        // Row i of this is g·x^i, so a product with g is a combination of its rows.
        double* multiples = scratch.Pointer<double>((long)n * stride);
        double* divisor = Load(scratch, f, f.Length);
        double* window = Load(scratch, [], 2 * n + Lanes) + n;
        new Span<double>(Load(scratch, g, n), n).CopyTo(new Span<double>(window, n));
        for (int i = 0; i < n; i++, window--)
        {
            Divide(window, n + 1, divisor, n + 1, null);
            window[n] = 0;
            for (int j = 0; j < stride; j += Lanes)
                Reduce(Vector.Load(window + j)).Store(multiples + i * stride + j);
        }

        double[] powers = new double[n * stride];
        powers[0] = 1;
        fixed (double* rows = powers)
        {
            for (int i = 1; i < n; i++)
            {
                token.ThrowIfCancellationRequested();
                CombineRows(multiples, stride, rows + (i - 1) * stride, n, rows + i * stride);
            }
        }
        return powers;
    }

    /// <summary>a(g) modulo f, from the <see cref="Powers"/> of g and the degree of f.</summary>
    [MethodImpl(Loop)]
    public uint[] Compose(uint[] a, double[] powers, int degree)
    {
        Debug.Assert(a.Length <= degree && powers.Length == degree * Padded(degree));
        using var scratch = Scratch.Open();
        double* sum = scratch.Pointer<double>(Padded(degree));
        fixed (double* rows = powers)
            CombineRows(rows, Padded(degree), Load(scratch, a, a.Length), a.Length, sum);
        return Store(sum, degree);
    }

    [MethodImpl(Inline)]
    private static int Padded(int length) => (length + Lanes - 1) & -Lanes;

    [MethodImpl(Inline)]
    private static void AddScaled(double* a, int length, double factor, double* sum)
    {
        var scale = new Vector<double>(factor);
        for (nint i = 0; i < length; i += Lanes)
            Vector.MultiplyAddEstimate(Vector.Load(a + i), scale, Vector.Load(sum + i)).Store(sum + i);
    }

    [MethodImpl(Inline)]
    private double Balanced(uint residue) => Reduce((int)residue);

    [MethodImpl(Inline)]
    private double Reduce(double x) => x - Math.Round(x * reciprocal) * modulus;

    [MethodImpl(Inline)]
    private Vector<double> Reduce(Vector<double> x) =>
        Vector.MultiplyAddEstimate(Vector.Round(x * reciprocal), new Vector<double>(-modulus), x);

    [MethodImpl(Inline)]
    private uint Canonical(double x)
    {
        int residue = double.ConvertToIntegerNative<int>(Reduce(x));
        return (uint)residue + (value & (uint)(residue >> 31));
    }

    /// <summary>Room for this many terms, with a vector of zeros on each side.</summary>
    [MethodImpl(Loop)]
    private double* Load(in Scratch scratch, ReadOnlySpan<uint> a, int length)
    {
        double* terms = scratch.Pointer<double>(Padded(length) + 2 * Lanes) + Lanes;
        for (int i = -Lanes; i < length + Lanes; i += Lanes)
            Vector<double>.Zero.Store(terms + i);
        for (int i = 0; i < a.Length; i++)
            terms[i] = (int)(a[i] - (value & (uint)WordMath.Mask(a[i] > value / 2)));
        return terms;
    }

    [MethodImpl(Loop)]
    private uint[] Store(double* terms, int length)
    {
        while (length > 0 && Reduce(terms[length - 1]) == 0)
            length--;
        uint[] result = new uint[length];
        for (int i = 0; i < result.Length; i++)
            result[i] = Canonical(terms[i]);
        return result;
    }

    /// <summary>Leaves the remainder, not reduced, in the low terms of a.</summary>
    [MethodImpl(Inline)]
    private void Divide(double* a, int aLength, double* b, int bLength, double* quotient)
    {
        for (int i = aLength - bLength; i >= 0; i--)
        {
            double term = Reduce(a[i + bLength - 1]);
            if (quotient != null)
                quotient[i] = term;
            AddScaled(b, bLength - 1, -term, a + i);
        }
    }

    /// <summary>a ← a·b modulo an f of degree n. Returns the new length, and leaves the working space zero.</summary>
    [MethodImpl(Loop)]
    private int MultiplyInPlace(double* a, int aLength, double* b, int bLength, double* f, int n, double* product)
    {
        int length = aLength + bLength - 1;
        for (int j = 0; j < bLength; j++)
            AddScaled(a, aLength, b[j], product + j);
        Divide(product, length, f, n + 1, null);
        for (int i = 0; i < n; i += Lanes)
        {
            Vector<long> isKept = Vector.LessThan(Vector<long>.Indices, new Vector<long>(n - i));
            (Reduce(Vector.Load(product + i)) & Vector.AsVectorDouble(isKept)).Store(a + i);
        }
        for (int i = 0; i < length; i += Lanes)
            Vector<double>.Zero.Store(product + i);
        return Math.Min(length, n);
    }

    /// <summary>a ← α·a + β·b, reduced, where b counts as zero below <paramref name="start"/>.</summary>
    [MethodImpl(Inline)]
    private void Combine(double* a, int length, double alpha, double* b, int start, double beta)
    {
        int i = 0;
        for (; i + Lanes <= start; i += Lanes)
            Reduce(Vector.Load(a + i) * alpha).Store(a + i);
        for (; i < length; i += Lanes)
            Reduce(Vector.Load(a + i) * alpha + Vector.Load(b + i) * beta).Store(a + i);
    }

    /// <summary>Four rows at a time, so that the sum is loaded and stored less often.</summary>
    [MethodImpl(Loop)]
    private void CombineRows(double* rows, int stride, double* weights, int count, double* sum)
    {
        new Span<double>(sum, stride).Clear();
        int j = 0;
        for (; j + 4 <= count; j += 4, rows += 4 * stride)
        {
            var first = new Vector<double>(weights[j]);
            var second = new Vector<double>(weights[j + 1]);
            var third = new Vector<double>(weights[j + 2]);
            var fourth = new Vector<double>(weights[j + 3]);
            for (nint i = 0; i < stride; i += Lanes)
            {
                Vector<double> total = Vector.MultiplyAddEstimate(Vector.Load(rows + i), first, Vector.Load(sum + i));
                total = Vector.MultiplyAddEstimate(Vector.Load(rows + stride + i), second, total);
                total = Vector.MultiplyAddEstimate(Vector.Load(rows + 2 * stride + i), third, total);
                Vector.MultiplyAddEstimate(Vector.Load(rows + 3 * stride + i), fourth, total).Store(sum + i);
            }
        }
        for (; j < count; j++, rows += stride)
            AddScaled(rows, stride, weights[j], sum);
        for (int i = 0; i < stride; i += Lanes)
            Reduce(Vector.Load(sum + i)).Store(sum + i);
    }

    private struct Remainder(double* terms, int length, double* cofactor, int cofactorLength)
    {
        public readonly double* Terms = terms;
        public readonly double* Cofactor = cofactor;
        public int Length = length;
        public int CofactorLength = cofactorLength;
    }
}
