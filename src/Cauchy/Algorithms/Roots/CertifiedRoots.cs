namespace Cauchy.Algorithms;

/// <summary>
/// The distinct roots of a polynomial over Q or Q(i), with proved multiplicities, in disjoint rectangles. Each
/// square-free part is isolated on its own. Complex coefficients go through the real polynomial f·f̄.
/// </summary>
internal sealed class CertifiedRoots
{
    private const int LeastSharedRoots = 32;

    private readonly Ring<BigInteger> integers;
    private readonly BigInteger[] real;
    private readonly BigInteger[] imaginary;
    private readonly int zeros;

    /// <summary>The two parts may differ in length.</summary>
    public CertifiedRoots(Ring<Rational> rationals, Rational[] realParts, Rational[] imaginaryParts)
    {
        integers = Lifts.Integers(rationals);
        BigInteger[] all = rationals.Fractions!.Numerators([.. realParts, .. imaginaryParts], out _);
        real = Poly.Of<BigInteger>(integers, all.AsSpan(0, realParts.Length));
        imaginary = Poly.Of<BigInteger>(integers, all.AsSpan(realParts.Length));
        if (real.Length == 0 && imaginary.Length == 0)
            throw new UndefinedResultException("Every element is a root of the zero polynomial.");
        while (real.ElementAtOrDefault(zeros).IsZero && imaginary.ElementAtOrDefault(zeros).IsZero)
            zeros++;
        real = [.. real.Skip(zeros)];
        imaginary = [.. imaginary.Skip(zeros)];
    }

    /// <summary>The roots by rounded real and then imaginary part. Real roots are in their true order.</summary>
    public RootBox[] Find(Rounding rounding, bool onlyReal)
    {
        List<RootBox> boxes = zeros > 0 ? [new RootBox(null, zeros, rounding)] : [];
        BigInteger[] primitive = Content.Remove(integers, imaginary.Length == 0 ? real : Norm(), out _);
        foreach ((BigInteger[] part, int multiplicity) in SquareFree.Decompose(integers, primitive))
        {
            IsolatedRoot[] all = RootIsolation.Find(integers, part);
            IsolatedRoot[] wanted = Array.FindAll(all, root =>
                root.IsReal || (!onlyReal && root.Center.Imaginary.Sign > 0)
            );
            boxes.AddRange(Enclose(wanted, multiplicity, rounding));
        }

        return
        [
            .. boxes
                .GroupBy(box => (box.Real.Value, box.Imaginary.Value))
                .OrderBy(alike => alike.Key)
                .SelectMany(alike => Separate([.. alike])),
        ];
    }

    private BigInteger[] Norm() =>
        Poly.Add<BigInteger>(
            integers,
            Poly.Multiply<BigInteger>(integers, real, real),
            Poly.Multiply<BigInteger>(integers, imaginary, imaginary)
        );

    /// <summary>The boxes of these roots and of their conjugates.</summary>
    private IEnumerable<RootBox> Enclose(IsolatedRoot[] roots, int multiplicity, Rounding rounding)
    {
        BoundedHorner[] parts = imaginary.Length == 0 ? [] : [new(integers, real), new(integers, imaginary)];
        var boxes = new RootBox?[2 * roots.Length];
        Workers.For(roots.Length, roots.Length >= LeastSharedRoots ? integers.Execution.Threads : 1, i =>
        {
            (int own, int conjugate) = Multiplicities(roots[i]);
            if (own > 0)
                boxes[2 * i] = new RootBox(roots[i], own, rounding);
            if (conjugate > 0)
                boxes[2 * i + 1] = new RootBox(roots[i].Conjugate(), conjugate, rounding);
        });
        return boxes.OfType<RootBox>();

        (int, int) Multiplicities(IsolatedRoot root)
        {
            if (parts.Length == 0)
                return (multiplicity, root.IsReal ? 0 : multiplicity);
            return root.IsReal ? (multiplicity / 2, 0) : ConjugatePairs.Split(parts[0], parts[1], root, multiplicity);
        }
    }

    /// <summary>Only boxes that round alike can overlap.</summary>
    private IEnumerable<RootBox> Separate(RootBox[] alike)
    {
        // Shrinking may shift a box a little, so all pairs are checked again after it.
        while (true)
        {
            integers.CheckCancellation();
            RootBox[] crowded = Array.FindAll(alike, box => alike.Any(other => other != box && other.Meets(box)));
            if (crowded.Length == 0)
                return alike.OrderBy(box => box.Real.Lower).ThenBy(box => box.Imaginary.Lower);
            foreach (RootBox box in crowded)
                box.Shrink();
        }
    }
}
