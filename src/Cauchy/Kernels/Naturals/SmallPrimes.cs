using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>
/// The small primes of a number, for cancelling them from fractions. Trial division by all of them is one pass over a
/// numerator, with a product of a few primes in each lane, where a gcd would take a pass for each limb.
/// </summary>
internal sealed class SmallPrimes
{
    // Two primes fit a modulus, and the moduli suit Montgomery's reduction in lanes.
    private const int Largest = 1 << 15;
    private const int ModulusBits = 30;

    private static readonly Prime[] OddPrimes = Sieve();

    private readonly Prime[] primes;
    private readonly int[] lanes;
    private readonly ulong[] moduli;
    private readonly ulong[] negatedInverses;

    private SmallPrimes(Prime[] primes)
    {
        this.primes = primes;
        lanes = new int[primes.Length];
        List<ulong> products = [1];
        for (int i = 0; i < primes.Length; i++)
        {
            if (products[^1] * primes[i].Value >> ModulusBits != 0)
                products.Add(1);
            products[^1] *= primes[i].Value;
            lanes[i] = products.Count - 1;
        }
        while (products.Count % WideLanes.Count != 0)
            products.Add(1);
        moduli = [.. products];
        negatedInverses = Array.ConvertAll(moduli, modulus => 0 - WordMath.InverseModulo2To64(modulus));
    }

    /// <summary>
    /// 2, and those primes of a positive number that are below its count of bits, as a factorial's are.
    /// </summary>
    public static SmallPrimes Of(BigInteger value, CancellationToken token)
    {
        long bound = value.GetBitLength();
        int count = Array.FindIndex(OddPrimes, prime => prime.Value > bound);
        var candidates = new SmallPrimes(count < 0 ? OddPrimes : OddPrimes[..count]);
        using var scratch = Scratch.Open();
        return new([.. candidates.Dividing(Limbs.Take(scratch, value), scratch.Take<Prime>(OddPrimes.Length), token)]);
    }

    /// <summary>What is left of a positive number without these primes.</summary>
    public BigInteger RoughPart(BigInteger value, CancellationToken token)
    {
        BigInteger same = value;
        TryCancel(ref value, ref same, int.MaxValue, token);
        return value;
    }

    /// <summary>
    /// Takes these primes out of a fraction whose parts are positive. False if it stopped after so many divisions.
    /// </summary>
    [MethodImpl(Loop)]
    public bool TryCancel(
        ref BigInteger numerator,
        ref BigInteger denominator,
        int mostDivisions,
        CancellationToken token
    )
    {
        // Division is signed, so a zero limb stays on top.
        using var scratch = Scratch.Open();
        Span<ulong> top = Limbs.Take(scratch, numerator, spare: 1);
        Span<ulong> bottom = Limbs.Take(scratch, denominator, spare: 1);
        int twos = Math.Min(Limbs.TrailingZeros(top), Limbs.TrailingZeros(bottom));
        if (twos > 0)
        {
            Signed.ShiftRight(top, twos, fill: 0);
            Signed.ShiftRight(bottom, twos, fill: 0);
        }

        Span<Prime> found = Dividing(top, scratch.Take<Prime>(primes.Length), token);
        int divisions = 0;
        for (int i = 0; i < found.Length && divisions < mostDivisions; )
        {
            ulong word = 1;
            for (; i < found.Length && Modulus64.High(word, found[i].Value) == 0; i++)
                word *= found[i].Value;
            for (; divisions < mostDivisions && (word = Cancel(ref top, ref bottom, word)) > 1; divisions++)
                token.ThrowIfCancellationRequested();
        }
        if (twos > 0 || divisions > 0)
            (numerator, denominator) = (Limbs.ToNatural(top), Limbs.ToNatural(bottom));
        return divisions < mostDivisions;
    }

    /// <summary>Cancels what the fraction shares with a high power of a word, and returns that.</summary>
    [MethodImpl(Loop)]
    private static ulong Cancel(ref Span<ulong> top, ref Span<ulong> bottom, ulong word)
    {
        while (word >> 32 == 0)
            word *= word;
        ulong common = (ulong)ShortGcd.Of(top, [word]);
        if (common > 1)
            common = (ulong)ShortGcd.Of(bottom, [common]);
        if (common == 1)
            return 1;
        var divisor = new ExactDivisor([common]);
        divisor.TryDivide(top, default);
        divisor.TryDivide(bottom, default);
        top = top[..(Limbs.Trim(top).Length + 1)];
        bottom = bottom[..(Limbs.Trim(bottom).Length + 1)];
        return common;
    }

    private static Prime[] Sieve()
    {
        List<Prime> found = [];
        bool[] isComposite = new bool[Largest];
        for (uint p = 3; p < Largest; p += 2)
        {
            if (isComposite[p])
                continue;
            for (uint multiple = p * p; multiple < Largest; multiple += 2 * p)
                isComposite[multiple] = true;
            found.Add(new(p, (uint)WordMath.InverseModulo2To64(p), uint.MaxValue / p));
        }
        return [.. found];
    }

    [MethodImpl(Loop)]
    private unsafe Span<Prime> Dividing(scoped ReadOnlySpan<ulong> x, Span<Prime> room, CancellationToken token)
    {
        using var scratch = Scratch.Open();
        int width = moduli.Length;
        ulong* residues = scratch.Pointer<ulong>(width);
        new Span<ulong>(residues, width).Clear();
        fixed (
            ulong* p = moduli,
                inverses = negatedInverses
        )
        {
            // Each half of a limb is added and then divided out, which changes no prime's dividing.
            foreach (ulong limb in x)
            {
                token.ThrowIfCancellationRequested();
                for (int at = 0; at < width; at += WideLanes.Count)
                {
                    Vector512<ulong> modulus = Vector512.Load(p + at);
                    Vector512<ulong> inverse = Vector512.Load(inverses + at);
                    Vector512<ulong> sum = Vector512.Load(residues + at) + Vector512.Create(limb & uint.MaxValue);
                    sum = WideLanes.ReduceLazily(sum, modulus, inverse) + Vector512.Create(limb >> 32);
                    WideLanes.ReduceLazily(sum, modulus, inverse).Store(residues + at);
                }
            }
        }

        int count = 0;
        for (int i = 0; i < primes.Length; i++)
        {
            if (primes[i].Divides((uint)residues[lanes[i]]))
                room[count++] = primes[i];
        }
        return room[..count];
    }

    /// <summary>The inverse modulo 2^32 takes the multiples, and nothing else, to the quotients.</summary>
    private readonly record struct Prime(uint Value, uint Inverse, uint LargestQuotient)
    {
        [MethodImpl(Inline)]
        public bool Divides(uint x) => x * Inverse <= LargestQuotient;
    }
}
