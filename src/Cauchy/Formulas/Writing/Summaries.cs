using System.Diagnostics;

namespace Cauchy;

/// <summary>What a debugger shows of a value: its size, its ring and a few terms, however many it has.</summary>
internal static class Summaries
{
    private const int ShownTerms = 8;

    /// <summary>Starts at the index <paramref name="first"/>, which stands for <paramref name="power"/>.</summary>
    public static string Of<T>(Ring<T> ring, string size, string power, Func<int, T> term, int first, int end)
    {
        if (first >= end)
            return $"{size} over {ring}: 0";
        IEnumerable<T> shown = Enumerable.Range(first, Math.Min(ShownTerms, end - first)).Select(term);
        string more = end - first > ShownTerms ? ", ..." : "";
        return $"{size} over {ring}, from {power}: {string.Join(", ", shown.Select(ring.Show))}{more}";
    }
}

[DebuggerDisplay("{Summary,nq}")]
public sealed partial class Polynomial<T>
{
    internal string Summary =>
        Summaries.Of(Ring, $"Degree {Degree}", $"x^{Valuation}", i => this[i], Valuation, Length);
}

[DebuggerDisplay("{Summary,nq}")]
public sealed partial class PowerSeries<T>
{
    private string Summary => Summaries.Of(Ring, $"O(x^{Precision})", $"x^{Valuation}", i => this[i], Valuation, End);
}

[DebuggerDisplay("{Summary,nq}")]
public sealed partial class PuiseuxSeries<T>
{
    private string Summary =>
        Summaries.Of(Ring, $"O(x^({Precision}))", $"x^({Valuation}) by {Step}", i => Terms[i], 0, Terms.End);
}

[DebuggerDisplay("{Summary,nq}")]
public sealed partial class FallingFactorialPolynomial<T>
{
    private string Summary =>
        Summaries.Of(Ring, $"Degree {Degree}", $"(x)_{terms.Valuation}", i => terms[i], terms.Valuation, Degree + 1);
}

[DebuggerDisplay("[{Numerator.Summary,nq}] / [{Denominator.Summary,nq}]")]
public sealed partial class RationalFunction<T>;

[DebuggerDisplay("{Terms.Count} fractions over {Polynomial.Ring}")]
public sealed partial class PartialFractions<T>;

[DebuggerDisplay("{Factors.Count} factors over {constant.Ring}")]
public sealed partial class Factorization<T>;

[DebuggerDisplay("Order {Order} over {Ring}")]
public sealed partial class LinearRecurrence<T>;
