namespace Cauchy.Algorithms;

// Power series. A result has at most the n terms that were asked for.
internal partial class Methods<T>
{
    /// <summary>A quotient past <see cref="LongestRecurrence"/>, for a dense b whose constant term is a unit.</summary>
    public virtual void DivideLongSeries(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> quotient) =>
        SeriesQuotient.DivideInBlocks(Ring, a, b, quotient);

    /// <summary>For n ≥ 1.</summary>
    public virtual T[] Apply(SeriesFunction function, T[] f, int n) => SeriesFunctions.Apply(Ring, function, f, n);

    /// <summary>f(g), for polynomials.</summary>
    public virtual T[] Compose(T[] f, T[] g) => Shifts.Compose(Ring, f, g);

    /// <summary>f(g), for g(0) = 0.</summary>
    public virtual T[] ComposeSeries(T[] f, T[] g, int n) => Composition.Compose(Ring, f, g, n);

    /// <summary>A power of a series that has a constant term and a later one.</summary>
    public virtual T[] SeriesPow(T[] f, BigInteger exponent, int n) => SeriesPower.ByBestMethod(Ring, f, exponent, n);

    /// <summary>Whether products are better than a differential equation for this power of n terms.</summary>
    public virtual bool PrefersBinaryPower(BigInteger exponent, bool isSparse, int n) =>
        SeriesPower.IsShort(exponent, isSparse);

    /// <summary>f^(numerator/degree), from n terms of a series with a constant term.</summary>
    public virtual FoundRoot<T> SeriesRoot(T[] f, BigInteger numerator, BigInteger degree, int n) =>
        SeriesRoots.Find(Ring, f, numerator, degree, n);

    /// <summary>Multiplies coefficient k by k!, or divides it.</summary>
    public virtual T[] ScaleByFactorials(T[] f, bool divide)
    {
        T[] scaled = Arrays.CopyOf<T>(f);
        Tables.ScaleByFactorials(Ring, scaled, divide);
        return scaled;
    }

    public virtual T[] BernoulliNumbers(int count) => CountingSequences.Bernoulli(Ring, count);
}
