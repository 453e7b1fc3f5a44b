using Cauchy.Rings;

namespace Cauchy.Algorithms;

/// <summary>
/// The products Q = ∏(1 − a·x) over halves, quarters, ... of some points, kept as spectra. Evaluation walks down with
/// middle products and no division, and interpolation walks up (Bostan, Lecerf and Schost, "Tellegen's principle into
/// practice"). Each takes O(M(n) log n). Thread-safe once built.
/// </summary>
internal sealed class SubproductTree<T>
{
    private readonly int count;
    private readonly int leafSize;
    private readonly int height;
    private readonly TreeLeaves<T> leaves;
    private readonly Transform<T> transform;

    // levels[h] holds the nodes of 2^h leaves, as spectra of twice their size. Null if only the product is wanted.
    private readonly Spectra[]? levels;

    /// <summary>For at least one point. Unless it must last, the tree lives in the scratch memory.</summary>
    public SubproductTree(Ring<T> ring, ReadOnlySpan<T> points, in Scratch scratch, TreeUse use)
    {
        count = points.Length;
        leafSize = Math.Min(ring.Thresholds.TreeLeaf, WordMath.CeilingPowerOfTwo(count / 8));
        int leafCount = (count - 1) / leafSize + 1;
        int padded = leafCount * leafSize;
        height = BitOperations.Log2((uint)WordMath.CeilingPowerOfTwo(leafCount));
        bool lasts = use == TreeUse.Lasting;
        Region<T> leafPoints = lasts ? new T[padded] : scratch.Share<T>(padded);
        Region<T> leafProducts = lasts ? new T[padded] : scratch.Share<T>(padded);
        leaves = new(ring, points, leafSize, leafPoints, leafProducts);
        transform = ring.TransformFor(leafSize << height, (leafSize << height) + 2L);
        levels = use == TreeUse.ProductOnly ? null : new Spectra[height];
        for (int h = 0; levels is not null && h < height; h++)
        {
            int length = leafSize << (h + 1);
            int nodes = ((leafCount - 1) >> h) + 1;
            levels[h] = lasts ? transform.AllocateLasting(length, nodes) : transform.Allocate(scratch, length, nodes);
        }
        Region<T> work = scratch.Share<T>((leafSize + 1) << height);
        Build(transform, work, height, 0, default);
        Product = Poly.Of(ring, work.Span[..(count + 1)]);
    }

    /// <summary>∏(1 − a·x) over all points.</summary>
    public T[] Product { get; }

    /// <summary>∏(x − a).</summary>
    public T[] Vanishing(Ring<T> ring) => Poly.Reverse(ring, Product, count + 1);

    /// <summary>
    /// f(a) is the constant term of f(1/x)/(1 − a·x), so the root starts from the terms of f(1/x)/Q up to the constant.
    /// </summary>
    public void Evaluate(Ring<T> ring, ReadOnlySpan<T> f, Span<T> values)
    {
        using var scratch = Scratch.Open();
        Region<T> work = scratch.Share<T>(leafSize << height);
        Span<T> terms = work.Span;
        Span<T> quotient = f.Length <= terms.Length ? terms[^f.Length..] : scratch.Take<T>(f.Length);
        ring.Clear(terms);
        SeriesQuotient.Divide(ring, scratch.Reversed(f), Product, quotient);
        if (f.Length > terms.Length)
            quotient[^terms.Length..].CopyTo(terms);
        Descend(transform.On(ring), work, height, 0);
        leaves.Evaluate(ring, work);
        terms[..count].CopyTo(values);
    }

    /// <summary>Σ weights[i]·∏(x − a[j]) over j ≠ i.</summary>
    public T[] Combine(Ring<T> ring, ReadOnlySpan<T> weights)
    {
        using var scratch = Scratch.Open();
        Region<T> work = scratch.Share<T>(leafSize << height);
        ring.CopyPadded(weights, 0, work.Span);
        leaves.Combine(ring, work);
        Ascend(transform.On(ring), work, height, 0, default);
        return Poly.Reverse(ring, work.Span, count);
    }

    private bool HasRightChild(int h, int node) => (2 * node + 1) << (h - 1) < leaves.Count;

    /// <summary>The least work under a node of this height, in points of transforms.</summary>
    private long PointsUnder(int h) => 4L * leafSize << h;

    /// <summary>Leaves the node's product in its part of the work space, and its spectrum in any target.</summary>
    private void Build(Transform<T> on, Region<T> work, int h, int node, in Spectrum target)
    {
        int size = leafSize << h;
        Span<T> product = work.Span.Slice((node << h) * (leafSize + 1), size + 1);
        bool isKept = h > 0 && HasRightChild(h, node);
        if (h == 0)
            leaves.CopyProduct(node, on.Ring.One, product);
        else if (isKept)
            BuildFromChildren(on, work, h, node, product, target);
        else
            Build(on, work, h - 1, 2 * node, default);
        if (h > 0 && !isKept)
            on.Ring.Clear(product[(size / 2 + 1)..]);
        if (target.Length == 0)
            return;
        if (isKept)
            on.Extend(product, target);
        else
            on.Forward(product, target);
    }

    private void BuildFromChildren(
        Transform<T> on,
        Region<T> work,
        int h,
        int node,
        Span<T> product,
        in Spectrum target
    )
    {
        using var scratch = Scratch.Open();
        int size = leafSize << h;
        int first = levels is null ? 0 : 2 * node;
        Spectra children = levels?[h - 1] ?? on.Allocate(scratch, size, 2);
        if (on.Shares(PointsUnder(h)))
        {
            ShareBuild(on, work, h - 1, 2 * node, children, first);
        }
        else
        {
            for (int i = 0; i < 2; i++)
                Build(on, work, h - 1, 2 * node + i, children[first + i]);
        }

        // The top coefficient wraps onto the constant term, which is 1.
        on.Products([children[first]], [children[first + 1]], 0, product[..size], target.Lower(size));
        product[size] = on.Ring.Subtract(product[0], on.Ring.One);
        product[0] = on.Ring.One;
    }

    private void ShareBuild(Transform<T> on, Region<T> work, int h, int left, Spectra children, int first) =>
        on.Fork(PointsUnder(h + 1), (part, i) => Build(part, work, h, left + i, children[first + i]));

    private void Descend(Transform<T> on, Region<T> work, int h, int node)
    {
        if (h == 0)
            return;
        int size = leafSize << h;
        int half = size / 2;
        Span<T> terms = work.Span.Slice(node * size, size);
        if (!HasRightChild(h, node))
        {
            terms[half..].CopyTo(terms);
            Descend(on, work, h - 1, 2 * node);
            return;
        }
        using (var scratch = Scratch.Open())
        {
            Spectrum spectrum = on.Forward(scratch, terms, size);
            on.Products([spectrum], [levels![h - 1][2 * node + 1]], half, terms[..half]);
            on.Products([spectrum], [levels[h - 1][2 * node]], half, terms[half..]);
        }
        if (on.Shares(PointsUnder(h)))
        {
            ShareDescent(on, work, h - 1, 2 * node);
        }
        else
        {
            for (int i = 0; i < 2; i++)
                Descend(on, work, h - 1, 2 * node + i);
        }
    }

    private void ShareDescent(Transform<T> on, Region<T> work, int h, int left) =>
        on.Fork(PointsUnder(h + 1), (part, i) => Descend(part, work, h, left + i));

    private void Ascend(Transform<T> on, Region<T> work, int h, int node, in Spectrum target)
    {
        int size = leafSize << h;
        Span<T> numerator = work.Span.Slice(node * size, size);
        bool isKept = h > 0 && HasRightChild(h, node);
        if (isKept)
        {
            using var scratch = Scratch.Open();
            Spectra children = on.Allocate(scratch, size, 2);
            if (on.Shares(PointsUnder(h)))
            {
                ShareAscent(on, work, h - 1, 2 * node, children);
            }
            else
            {
                for (int i = 0; i < 2; i++)
                    Ascend(on, work, h - 1, 2 * node + i, children[i]);
            }

            Spectra below = levels![h - 1];
            ReadOnlySpan<Spectrum> siblings = [below[2 * node + 1], below[2 * node]];
            on.Products([children[0], children[1]], siblings, 0, numerator, target.Lower(size));
        }
        else if (h > 0)
        {
            Ascend(on, work, h - 1, 2 * node, default);
        }
        if (target.Length == 0)
            return;
        if (isKept)
            on.Extend(numerator, target);
        else
            on.Forward(numerator, target);
    }

    private void ShareAscent(Transform<T> on, Region<T> work, int h, int left, Spectra children) =>
        on.Fork(PointsUnder(h + 1), (part, i) => Ascend(part, work, h, left + i, children[i]));
}

/// <summary>How long the spectra of a tree are needed.</summary>
internal enum TreeUse
{
    ProductOnly,
    Once,
    Lasting,
}
