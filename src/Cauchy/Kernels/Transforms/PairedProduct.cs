namespace Cauchy.Kernels;

/// <summary>
/// A product modulo a small m with two coefficients in a word, on a transform of half the length. Modulo x^h − i, the
/// coefficients of x^j and x^(j + h) are one Gaussian integer (Crandall and Fagin's right-angle convolution). For a
/// prime P = U² + V², the Gaussian integers modulo U + Vi are the integers modulo P, and one that is short beside √P is
/// recovered from its word by rounding. O(n log n).
/// </summary>
internal readonly unsafe struct PairedProduct(uint modulus, VectorWidth width)
{
    private const int Prime = 998244353;
    private const int U = 31348;
    private const int V = 3943;

    // The fourth root of unity in the table of the transform. U + V·I is a multiple of the prime.
    private const uint I = 911660635;

    // Within this bound a quotient by U + Vi is 0.01 away from a tie, which is more than single precision loses.
    private const int LargestCoefficient = (int)(0.49 * Prime / (U + V));

    // Two of the widest vectors.
    private const int LeastHalf = 32;

    private readonly WordNtt ntt = (WordNtt)WordBasis.Of(1, width).Primes[0];

    private static int Lanes => Vector<uint>.Count;

    /// <summary>Whether every sum of products of balanced residues can be recovered, and the method pays.</summary>
    [MethodImpl(Inline)]
    public static bool Suits(uint modulus, int longer, int shorter)
    {
        double largest = modulus / 2;
        return largest * largest * shorter <= LargestCoefficient && longer <= Thresholds.PairedLopsided * shorter;
    }

    /// <summary>The coefficients of a·b from <paramref name="start"/> on, which all those of a and b reach.</summary>
    [MethodImpl(Loop)]
    public void Multiply(
        ReadOnlySpan<uint> a,
        ReadOnlySpan<uint> b,
        int start,
        Span<uint> destination,
        in Execution execution
    )
    {
        Debug.Assert(ntt.Prime.Value == Prime);
        int reach = Math.Max(start + destination.Length, a.Length + b.Length - 1 - start);
        int half = Math.Max(WordMath.CeilingPowerOfTwo(reach) / 2, LeastHalf);
        using var scratch = Scratch.Open();
        uint* room = scratch.Pointer<uint>(3 * half + LeastHalf);
        uint* other = scratch.Pointer<uint>(3 * half + LeastHalf);
        Padded<uint> left = new(room, Pack(a, half, room), room);
        Padded<uint> right = a == b ? default : new(other, Pack(b, half, other), null);

        // Block 2 of a transform of four times the length is the residue modulo x^h − i.
        TruncatedProduct.Multiply(ntt, left, right, new(4 * half, half, IsOpen: false, Block: 2), execution);
        ntt.Scale(room, ntt.Unscale(TruncatedProduct.ScaleOf(ntt, half, half)), other, half);
        Unpack(other, half);
        new ReadOnlySpan<uint>(other + start, destination.Length).CopyTo(destination);
    }

    /// <summary>Returns the number of words, which is at most half. It works in three times that room.</summary>
    [MethodImpl(Loop)]
    private int Pack(ReadOnlySpan<uint> a, int half, uint* words)
    {
        a.CopyTo(new Span<uint>(words, 2 * half));
        var middle = new Vector<uint>(modulus / 2);
        var negativeShift = new Vector<uint>(Prime - modulus);
        for (nint j = 0; j < a.Length; j += Lanes)
        {
            Vector<uint> residues = Vector.Load(words + j);
            (residues + (Vector.GreaterThan(residues, middle) & negativeShift)).Store(words + j);
        }
        if (a.Length <= half)
            return a.Length;

        var real = new Span<uint>(words, a.Length - half);
        ntt.Scale(words + half, I, words + 2 * half, real.Length);
        ModularSums<uint>.Add(Prime, real, new ReadOnlySpan<uint>(words + 2 * half, real.Length), real);
        return half;
    }

    /// <summary>Gives the real parts of the remainders by U + Vi in place, and then the imaginary parts.</summary>
    [MethodImpl(Loop)]
    private void Unpack(uint* words, int half)
    {
        var m = new Vector<int>((int)modulus);
        var reciprocal = new Vector<float>(1f / modulus);
        for (int* at = (int*)words; at < words + half; at += Lanes)
        {
            Vector<int> word = Vector.Load(at);
            Vector<float> rough = Vector.ConvertToSingle(word);
            Vector<int> real = Nearest(rough * (float)((double)U / Prime));
            Vector<int> imaginary = Nearest(rough * (float)((double)-V / Prime));
            Reduce(word - real * U + imaginary * V, m, reciprocal).Store(at);
            Reduce(real * -V - imaginary * U, m, reciprocal).Store(at + half);
        }
    }

    [MethodImpl(Inline)]
    private static Vector<int> Nearest(Vector<float> x) => Vector.ConvertToInt32Native(Vector.Round(x));

    [MethodImpl(Inline)]
    private static Vector<int> Reduce(Vector<int> x, Vector<int> m, Vector<float> reciprocal)
    {
        Vector<int> balanced = x - Nearest(Vector.ConvertToSingle(x) * reciprocal) * m;
        return balanced + (balanced >> 31 & m);
    }
}
