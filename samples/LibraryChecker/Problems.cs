using System.Numerics;
using Cauchy;

namespace LibraryChecker;

/// <summary>Problems of the Library Checker judge, each in a few lines on the public API.</summary>
internal sealed class Problems(Judge judge)
{
    private static readonly Ring<uint> F = Ring.Mod32(998_244_353);

    public bool TrySolve(string problem)
    {
        bool isSparse = problem.EndsWith("_sparse", StringComparison.Ordinal);
        Action<int>? solve = problem switch
        {
            "convolution_mod" => n => Convolve(F, n),
            "convolution_mod_1000000007" => n => Convolve(Ring.Mod32(1_000_000_007), n),
            "convolution_mod_2_64" => n => Convolve(Ring.Wrapping64, n),
            "inv_of_formal_power_series" or "inv_of_formal_power_series_sparse" => n =>
                Print(Series(n, Terms(isSparse)).Inverse()),
            "log_of_formal_power_series" or "log_of_formal_power_series_sparse" => n =>
                Print(Series(n, Terms(isSparse)).Log()),
            "exp_of_formal_power_series" or "exp_of_formal_power_series_sparse" => n =>
                Print(Series(n, Terms(isSparse)).Exp()),
            "sqrt_of_formal_power_series" or "sqrt_of_formal_power_series_sparse" => n =>
                Sqrt(Series(n, Terms(isSparse))),
            "pow_of_formal_power_series" or "pow_of_formal_power_series_sparse" => n =>
                Pow(n, Terms(isSparse), judge.Number()),
            "composition_of_formal_power_series" or "composition_of_formal_power_series_large" => n =>
                Print(Series(n).Compose(Series(n)).Truncate(n)),
            "compositional_inverse_of_formal_power_series" or "compositional_inverse_of_formal_power_series_large" =>
                n => Print(Series(n).Revert()),
            "division_of_polynomials" => n => Divide(n, judge.Count()),
            "inv_of_polynomials" => n => InvertModulo(n, judge.Count()),
            "multipoint_evaluation" => n => Evaluate(n, judge.Count()),
            "multipoint_evaluation_on_geometric_sequence" => n =>
                EvaluateGeometric(n, judge.Count(), judge.Word(), judge.Word()),
            "polynomial_interpolation" => n => Print(F.Interpolate(judge.Words(n), judge.Words(n)), n),
            "polynomial_interpolation_on_geometric_sequence" => n =>
                Print(F.InterpolateGeometric(judge.Word(), judge.Word(), judge.Words(n)), n),
            "polynomial_taylor_shift" => n => Shift(n, judge.Word()),
            "shift_of_sampling_points_of_polynomial" => n =>
                Print(F.ShiftSamples(count: judge.Count(), start: judge.Word(), values: judge.Words(n))),
            "conversion_from_monomial_basis_to_newton_basis" => n =>
                Print(F.Series(Polynomial(n).ToNewtonBasis(judge.Words(n)), n)),
            "product_of_polynomial_sequence" => Multiply,
            "polynomial_root_finding" => n => PrintCounted(Polynomial(n + 1).Roots()),
            "factorization_of_polynomials" => n => Factor(Ring.Mod32(judge.Word()).Polynomial(judge.Words(n + 1))),
            "kth_term_of_linearly_recurrent_sequence" => d => Term(d, judge.Number()),
            "consecutive_terms_of_linear_recurrent_sequence" => d => Terms(d, judge.Number(), judge.Count()),
            "find_linear_recurrence" => n => PrintCounted([.. F.FindRecurrence(judge.Words(n)).Coefficients]),
            "bell_number" => n => Print(F.BellNumbers(n + 1)),
            "bernoulli_number" => n => Print(F.BernoulliNumbers(n + 1)),
            "partition_function" => n => Print(F.PartitionNumbers(n + 1)),
            "stirling_number_of_the_first_kind" => n => Print(F.StirlingFirstKindRow(n)),
            "stirling_number_of_the_second_kind" => n => Print(F.StirlingSecondKindRow(n)),
            "stirling_number_of_the_first_kind_fixed_k" => n => Column(n, judge.Count(), F.StirlingFirstKindColumn),
            "stirling_number_of_the_second_kind_fixed_k" => n => Column(n, judge.Count(), F.StirlingSecondKindColumn),
            "sharp_p_subset_sum" => n =>
                Print(F.SubsetSumCounts(count: judge.Count() + 1, sizes: judge.Numbers<int>(n))[1..]),
            _ => null,
        };
        solve?.Invoke(judge.Count());
        return solve is not null;
    }

    private void Convolve<T>(Ring<T> ring, int n)
        where T : IBinaryInteger<T>, IUtf8SpanFormattable
    {
        int m = judge.Count();
        var product = new T[n + m - 1];
        ring.Convolve(judge.Numbers<T>(n), judge.Numbers<T>(m), product);
        judge.Print<T>(product);
    }

    // The judge takes the unknown terms of the square to be zero.
    private void Sqrt(PowerSeries<uint> f)
    {
        if (f.TrySqrt(out PowerSeries<uint>? root))
            Print(root.ToPolynomial(), f.Precision);
        else
            judge.Print(-1);
    }

    private void Pow(int n, int? terms, ulong exponent) =>
        Print(Series(n, terms).Pow((BigInteger)exponent).Truncate(n));

    private void Divide(int n, int m)
    {
        (Polynomial<uint> quotient, Polynomial<uint> remainder) = Polynomial(n).DivRem(Polynomial(m));
        judge.Print(quotient.Degree + 1, remainder.Degree + 1);
        Print(quotient.ToArray());
        Print(remainder.ToArray());
    }

    private void InvertModulo(int n, int m)
    {
        if (Polynomial(n).TryInverseMod(Polynomial(m), out Polynomial<uint>? inverse))
            PrintCounted(inverse.ToArray());
        else
            judge.Print(-1);
    }

    private void Evaluate(int n, int m) => Print(Polynomial(n).Evaluate(judge.Words(m)));

    private void EvaluateGeometric(int n, int m, uint first, uint ratio) =>
        Print(Polynomial(n).EvaluateGeometric(first, ratio, m));

    private void Shift(int n, uint offset) => Print(Polynomial(n).TaylorShift(offset), n);

    private void Multiply(int count)
    {
        int length = 1;
        var factors = new List<Polynomial<uint>>();
        for (int i = 0; i < count; i++)
        {
            int degree = judge.Count();
            length += degree;
            factors.Add(Polynomial(degree + 1));
        }

        Print(F.Product(factors), length);
    }

    private void Factor(Polynomial<uint> f)
    {
        IReadOnlyList<(Polynomial<uint>, int)> factors = f.Factor().Factors;
        judge.Print(factors.Count);
        foreach ((Polynomial<uint> factor, int multiplicity) in factors)
            Print([(uint)multiplicity, (uint)factor.Degree, .. factor.ToArray()]);
    }

    private void Term(int order, ulong index) => Print([Recurrence(order).Term(index)]);

    private void Terms(int order, ulong start, int count) => Print(Recurrence(order).Terms(start, count));

    private void Column(int n, int k, Func<int, int, CancellationToken, uint[]> column) =>
        Print(column(k, n - k + 1, default));

    private LinearRecurrence<uint> Recurrence(int order) =>
        F.Recurrence(initial: judge.Words(order), coefficients: judge.Words(order));

    private Polynomial<uint> Polynomial(int length) => F.Polynomial(judge.Words(length));

    private int? Terms(bool isSparse) => isSparse ? judge.Count() : null;

    /// <summary>All n coefficients, or the given number of pairs of an index and a coefficient.</summary>
    private PowerSeries<uint> Series(int n, int? terms = null)
    {
        uint[] coefficients = terms is null ? judge.Words(n) : new uint[n];
        for (int i = 0; i < terms; i++)
            coefficients[judge.Count()] = judge.Word();
        return F.Series(coefficients, n);
    }

    private void Print(uint[] values) => judge.Print<uint>(values);

    private void Print(PowerSeries<uint> series) => Print(series.ToArray());

    private void Print(Polynomial<uint> polynomial, int length) => Print(polynomial.ToSeries(length));

    private void PrintCounted(uint[] values)
    {
        judge.Print(values.Length);
        Print(values);
    }
}
