namespace Cauchy.Algorithms;

/// <summary>
/// The resultant of integer polynomials, and the s and t with s·a + t·b = Res(a, b). They are minors of the Sylvester
/// matrix, so Hadamard's bound says how many primes they take (Collins).
/// </summary>
internal static class SylvesterMinors
{
    /// <summary>
    /// For degrees of at least 1: the coefficients of none, one or both of s and t, and then the resultant. Cofactors
    /// need coprime operands. They have as many terms as the other operand's degree.
    /// </summary>
    public static IntegerVector Of(Ring<BigInteger> integers, IntegerVector a, IntegerVector b, int cofactors)
    {
        int[] lengths = [b.Length - 1, a.Length - 1];
        Array.Resize(ref lengths, cofactors);
        int total = lengths.Sum() + 1;
        double bits = (b.Length - 1) * a.NormBits() + (a.Length - 1) * b.NormBits();
        bool usesLanes = Math.Max(a.Length, b.Length) <= integers.Thresholds.EuclidInLanes;
        return Remaindering.Within(bits, total, a.Length + b.Length, integers.Execution, Images);

        uint[]?[] Images(int first, int count)
        {
            var pair = new ReducedPair(a, b, first, count, integers.Execution);
            uint[]?[] images = usesLanes
                ? InLanes(pair, lengths, total, integers.Execution)
                : pair.Map((field, x, y) => InField(field, x, y, cofactors));

            // Euclid's algorithm finds no cofactors modulo a prime that divides the resultant.
            for (int i = 0; i < count && cofactors > 0; i++)
                images[i] = images[i] is [.., not 0] ? images[i] : null;
            return images;
        }
    }

    private static uint[]?[] InLanes(ReducedPair pair, int[] lengths, int total, Execution execution)
    {
        var images = new uint[]?[pair.Primes.Count];
        int groups = WideLanes.ColumnsFor(images.Length) / WideLanes.Count;
        int threads = execution.Shares((long)pair.A.Length * pair.B.Length / images.Length / 16)
            ? execution.Threads
            : 1;
        Workers.For(groups, threads, group =>
        {
            using var scratch = Scratch.Open();
            int first = group * WideLanes.Count;
            var euclid = new LaneEuclid(scratch, pair.Primes, first, pair.A, pair.B, lengths.Length);
            euclid.FindResultant(lengths, total, images.AsSpan(first), execution.Token);
        });
        return images;
    }

    private static uint[]? InField(Ring<uint> field, uint[] a, uint[] b, int cofactors)
    {
        if (cofactors == 0)
            return [field.Methods().Resultant(a, b)];
        var sequence = new RemainderSequence<uint>(field, a, b, withCofactors: true, withResultant: true);
        if (sequence.Resultant == 0)
            return null;
        (uint[] s, uint[] t) = sequence.Cofactors(ofNext: false);
        uint[] second = cofactors > 1 ? Poly.Padded(field, t, a.Length - 1) : [];
        uint[] minors = [.. Poly.Padded(field, s, b.Length - 1), .. second, sequence.Last[0]];
        field.Scale(minors, field.Divide(sequence.Resultant, minors[^1]), minors);
        return minors;
    }
}
