namespace Cauchy.Algorithms;

/// <summary>Distinct points other than zero, of any length, whose differences are wanted as doubles.</summary>
internal sealed class Nodes
{
    // A difference of rounded points that is below this share of them is taken exactly instead.
    private static readonly WideComplex Cancellation = WideComplex.Of(1.0 / 1024, 0, 0);

    private readonly Dyadic[] exact;
    private readonly WideComplex[] rounded;
    private readonly bool[] isShort;
    private readonly Dictionary<int, WideComplex>?[] closeDifferences;

    /// <summary>A point that repeats another is moved a little.</summary>
    public Nodes(Dyadic[] points)
    {
        HashSet<Dyadic> taken = [default];
        exact = new Dyadic[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            exact[i] = points[i].Reduced();
            while (!taken.Add(exact[i]))
                exact[i] = (exact[i] + new Dyadic(2 * i + 1, i + 2, points[i].Exponent)).Reduced();
        }

        rounded = Array.ConvertAll(exact, point => point.ToWide());
        isShort = Array.ConvertAll(exact, point => point.Bits <= Dyadic.DoubleBits);
        closeDifferences = new Dictionary<int, WideComplex>?[points.Length];
    }

    public int Count => exact.Length;

    public Dyadic this[int index] => exact[index];

    /// <summary>Point i minus each point, to 40 bits or more. Different threads may take different i.</summary>
    [MethodImpl(Loop)]
    public void Differences(int i, Span<WideComplex> destination)
    {
        WideComplex point = rounded[i];
        WideComplex close = point * Cancellation;
        for (int j = 0; j < rounded.Length; j++)
        {
            WideComplex difference = point - rounded[j];
            bool hasCancelled = !(isShort[i] && isShort[j]) && j != i && difference.IsBelow(close);
            destination[j] = hasCancelled ? CloseDifference(i, j) : difference;
        }
    }

    private WideComplex CloseDifference(int i, int j)
    {
        Dictionary<int, WideComplex> known = closeDifferences[i] ??= [];
        if (!known.TryGetValue(j, out WideComplex difference))
        {
            difference = (exact[i] - exact[j]).ToWide();
            known[j] = difference;
        }

        return difference;
    }
}
