using System.Runtime.CompilerServices;

namespace Cauchy.Tests;

// Threads change no result, not even in its last bit.
public abstract partial class RingConformance<T>
{
    /// <summary>A quarter more than the fewest elements whose work is shared between threads.</summary>
    private int SharedLength => Thresholds.ParallelWords * sizeof(uint) / ElementBytes * 5 / 4;

    /// <summary>A polynomial as an element takes a whole row of a product.</summary>
    private int ElementBytes => Ring.Nested is null ? Unsafe.SizeOf<T>() : 128;

    /// <summary>Whether two long operands multiply in quasi-linear time.</summary>
    private bool HasTransform => Ring.Residues is not null || Ring.Fractions is not null || Ring.Inexact is not null;

    [Fact]
    public void ResultsDoNotDependOnThreads()
    {
        var draw = new Sampler<T>(Ring, 1, SharedLength, Elements);
        T[] a = [draw.Unit(), .. draw.Dense(SharedLength)];
        T[] b = draw.Dense(SharedLength);
        (string Name, T[] Values)[] alone = [.. SharedWork(Ring.WithThreads(1), a, b)];
        foreach (int threads in (int[])[2, 3, 16])
        {
            foreach (var (expected, actual) in alone.Zip(SharedWork(Ring.WithThreads(threads), a, b)))
            {
                Assert.True(expected.Values.SequenceEqual(actual.Values), $"{expected.Name} on {threads} threads");
            }
        }
    }

    [Fact]
    public async Task ManyCallersShareOneValue()
    {
        var draw = new Sampler<T>(Ring, 2, longest, Elements);
        Polynomial<T> f = Ring.Polynomial<T>(draw.Dense(longest));
        Polynomial<T> divisor = draw.Divisor(longest / 2 + 2);
        T[] points = draw.Dense(longest);
        Func<T[]> alone = Prepare();
        Func<T[]> shared = Prepare();
        T[] expected = alone();
        Assert.All(await Callers.Together(6, _ => shared()), actual => Assert.Equal(expected, actual));

        // These values fill caches when they are first used.
        Func<T[]> Prepare()
        {
            PolynomialModulus<T> modulus = divisor.ToModulus();
            PointSet<T> set = Ring.Points<T>(points);
            LazySeries<T> square = f.ToLazySeries() * f.ToLazySeries();
            return () =>
                [.. modulus.Multiply(f, f).ToArray(), .. set.Evaluate(f), .. square.ToSeries(longest).ToArray()];
        }
    }

    /// <summary>An operation for each way in which this kind of ring divides its work.</summary>
    private IEnumerable<(string Name, T[] Values)> SharedWork(Ring<T> threaded, T[] a, T[] b)
    {
        Polynomial<T> f = threaded.Polynomial<T>(a);
        Polynomial<T> g = threaded.Polynomial<T>(b);
        yield return ("product of many", threaded.Product([g.Truncate(2), f, g.Truncate(3), f.Truncate(2)]).ToArray());
        if (HasTransform || Ring.Nested is not null)
            yield return ("product", (f * g).ToArray());
        if (!HasTransform)
            yield break;

        yield return ("lopsided product", (f * g.Truncate(500)).ToArray());
        if (Ring.Fractions is not null)
        {
            Polynomial<T> common = g.Truncate(20);
            yield return ("gcd", (f.Truncate(600) * common).Gcd(g.Truncate(600) * common).ToArray());
            yield break;
        }

        yield return ("inverse", f.ToSeries(a.Length).Inverse().ToArray());
        if (Ring.Inexact is not null)
            yield break;

        T[] points = b[..(b.Length / 4)];
        yield return ("values", f.Truncate(points.Length).Evaluate(points));
        yield return ("from roots", threaded.FromRoots<T>(points).ToArray());
        yield return ("far term", [threaded.Recurrence<T>(points, points).Term(11 * a.Length)]);
        if (Ring.FiniteField is not null && Ring.Characteristic > a.Length)
        {
            yield return ("exp", (f - f[0]).ToSeries(a.Length).Exp().ToArray());
            yield return ("sqrt", (f - f[0] + Ring.One).ToSeries(a.Length).Sqrt().ToArray());
            yield return ("revert", (f * threaded.X).ToSeries(a.Length / 8).Revert().ToArray());
            yield return ("inverse modulo", f.Truncate(a.Length / 4).InverseMod(g.Truncate(a.Length / 4)).ToArray());
        }
    }
}
