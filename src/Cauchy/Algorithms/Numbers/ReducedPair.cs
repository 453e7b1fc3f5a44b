using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// Two integer polynomials modulo a range of the <see cref="WordPrimes"/>, with a row for each prime.
/// </summary>
internal sealed class ReducedPair
{
    private readonly int first;
    private readonly Execution execution;

    public ReducedPair(in IntegerVector a, in IntegerVector b, int first, int count, in Execution execution)
    {
        this.first = first;
        this.execution = execution;
        Primes = PrimeSet.Of(first, count);
        A = Arrays.Uninitialized<uint>(checked(count * a.Length));
        B = Arrays.Uninitialized<uint>(checked(count * b.Length));
        Primes.Reduce(a, A, a.Length, execution.Token);
        Primes.Reduce(b, B, b.Length, execution.Token);
    }

    /// <summary>Something of a and b modulo a prime, or null if the prime is unlucky.</summary>
    public delegate uint[]? Image(Ring<uint> field, uint[] a, uint[] b);

    public PrimeSet Primes { get; }

    public uint[] A { get; }

    public uint[] B { get; }

    /// <summary>The image for each prime, or null for one that divides a leading coefficient.</summary>
    public uint[]?[] Map(Image image)
    {
        var images = new uint[]?[Primes.Count];
        PrimeFields.ForEach(first, Primes.Count, 4L * (A.Length + B.Length), execution, (field, i) =>
        {
            uint[] a = Row(A, i);
            uint[] b = Row(B, i);
            images[i] = a[^1] == 0 || b[^1] == 0 ? null : image(field, a, b);
        });
        return images;
    }

    private uint[] Row(uint[] rows, int prime)
    {
        int length = rows.Length / Primes.Count;
        return Primes.Count == 1 ? rows : rows[(prime * length)..((prime + 1) * length)];
    }
}
