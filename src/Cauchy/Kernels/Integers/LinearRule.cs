namespace Cauchy.Kernels;

/// <summary>
/// The series g with d(k)·g[k] = Source[k] + Σ w(j, k)·g[k − j] over j ≥ 1, for integers d and w. Quotients, powers and
/// elementary functions all have this form; <see cref="RecurrenceSolver"/> finds their terms.
/// </summary>
internal readonly struct LinearRule
{
    public required IntegerVector Source { get; init; }

    /// <summary>w(j, 0) at index j.</summary>
    public required IntegerVector Weights { get; init; }

    /// <summary>
    /// What each step of k adds to the weights, if anything. Its nonzero terms then stand for theirs.
    /// </summary>
    public IntegerVector Slopes { get; init; }

    /// <summary>d(0), which is positive.</summary>
    public required BigInteger Divisor { get; init; }

    /// <summary>Whether d(k) is k·d(0) from k = 1 on, rather than constant.</summary>
    public bool DividesByIndex { get; init; }

    /// <summary>
    /// If not 0, two series take turns in the result, and the sum for each runs over the other. The first series takes
    /// its sum with this sign.
    /// </summary>
    public int Coupling { get; init; }
}
