using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Integers of either sign from their residues, which come for a set of primes at a time. With x known modulo P, it
/// becomes x + P·y, where y is found modulo the new set (Garner). O(primes²) each.
/// </summary>
internal sealed class Remaindering(int count)
{
    private BigInteger modulus = 1;

    /// <summary>The residues modulo a range of the <see cref="WordPrimes"/>, with null for an unlucky one.</summary>
    public delegate uint[]?[] Images(int first, int primes);

    /// <summary>The integers of least magnitude, unless that is nearly half the product of the primes.</summary>
    public IntegerVector Values { get; private set; } = IntegerVector.Empty;

    /// <summary>The logarithm of the product of the primes.</summary>
    public double Bits { get; private set; }

    /// <summary>The most primes to take at once for work on so many terms.</summary>
    public static int MostPrimesFor(long terms) => (int)Math.Clamp((1 << 24) / terms, 1, 128);

    /// <summary>So many integers of at most 2^bits in size, from work on so many terms for each prime.</summary>
    public static IntegerVector Within(double bits, int count, long terms, in Execution execution, Images images)
    {
        Limits.CheckBits(bits, count);
        var known = new Remaindering(count);
        for (int first = 0; known.Bits < bits + WordPrimes.SignBits; )
        {
            int primes = Math.Min(WordPrimes.CountFor(bits - known.Bits, first), MostPrimesFor(terms));
            known.Add(PrimeSet.Of(first, primes), images(first, primes), execution);
            first += primes;
        }
        return known.Values;
    }

    /// <summary>The same from the residues in one field at a time.</summary>
    public static IntegerVector Within(
        double bits,
        int count,
        long terms,
        Execution execution,
        Func<Ring<uint>, uint[]?> image
    )
    {
        return Within(bits, count, terms, execution, InFields);

        uint[]?[] InFields(int first, int primes)
        {
            var images = new uint[]?[primes];
            PrimeFields.ForEach(first, primes, primes * terms, execution, (field, i) => images[i] = image(field));
            return images;
        }
    }

    /// <summary>Takes the residues modulo each of some new primes. A prime with null is left out.</summary>
    public void Add(PrimeSet primes, uint[]?[] images, in Execution execution)
    {
        if (Array.IndexOf(images, null) >= 0)
        {
            AddLucky(primes, images, execution);
            return;
        }

        Limits.CheckBits(Bits + primes.Bits, count);
        using var scratch = Scratch.Open();
        Span<uint> rows = scratch.Take<uint>(checked(primes.Count * count));
        if (!modulus.IsOne)
            primes.Reduce(Values, rows, count, execution.Token);
        for (int i = 0; i < primes.Count; i++)
        {
            if (modulus.IsOne)
                images[i].CopyTo(rows.Slice(i * count, count));
            else
                ToCorrections(primes.Primes[i], images[i]!, rows.Slice(i * count, count));
        }

        IntegerVector corrections = IntegerVector.Allocate(count, (int)primes.Bits + 1);
        primes.Recover(rows, count, corrections, execution.Token);
        Values = (modulus.IsOne ? corrections : Values.Add(corrections.Scale(modulus, execution))).Narrowed();
        modulus = BigMath.Multiply(modulus, primes.Product, execution.Token);
        Bits += primes.Bits;
    }

    private void AddLucky(PrimeSet primes, uint[]?[] images, in Execution execution)
    {
        uint[] lucky = [.. primes.Primes.Where((_, i) => images[i] is not null)];
        if (lucky.Length > 0)
            Add(new PrimeSet(lucky), Array.FindAll(images, image => image is not null), execution);
    }

    /// <summary>Replaces the residues of x by those of y.</summary>
    private void ToCorrections(uint prime, uint[] image, Span<uint> residues)
    {
        var p = new Modulus32(prime);
        WordMath.TryInvert((ulong)(modulus % prime), prime, out ulong inverse);
        for (int k = 0; k < residues.Length; k++)
            residues[k] = p.Multiply(p.Subtract(image[k], residues[k]), (uint)inverse);
    }
}
