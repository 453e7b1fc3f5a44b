namespace Cauchy.Algorithms;

/// <summary>
/// The polynomial of degree d that is nearest to m values. Arnoldi's process makes the powers of x orthonormal on the
/// points, so the ill-conditioned Vandermonde matrix is never formed (Brubeck, Nakatsukasa and Trefethen, "Vandermonde
/// with Arnoldi"). Fitting the residual again, in twice the precision, recovers what the powers of x lose. O(m·d²).
/// </summary>
internal sealed class LeastSquares
{
    private const int Rounds = 3;

    // If less than this is left of a power, too much of it is rounding noise for those rounds to mend.
    private const double LeastNewPart = 1e-10;

    private readonly Ring<double> reals;
    private readonly double[] points;

    // Each orthonormal polynomial, by its values at the points and by its coefficients.
    private readonly List<(double[] Values, double[] Coefficients)> basis = [];
    private bool hasMetNoise;

    private LeastSquares(Ring<double> reals, double[] points, int degree)
    {
        this.reals = reals;
        this.points = points;
        double middle = points.Min() / 2 + points.Max() / 2;
        double[] centered = Array.ConvertAll(points, point => point - middle);
        AddToBasis(Array.ConvertAll(points, _ => 1.0), Poly.Padded(reals, [1.0], degree + 1));
        while (basis.Count <= degree && !hasMetNoise)
        {
            (double[] values, double[] coefficients) = basis[^1];
            double[] next = new double[points.Length];
            reals.Multiply(values, centered, next);
            AddToBasis(next, Poly.Padded(reals, Poly.Multiply(reals, coefficients, [-middle, 1]), degree + 1));
        }
    }

    /// <summary>For finite numbers, with more distinct points than the degree.</summary>
    public static double[] Fit(Ring<double> reals, double[] points, double[] values, int degree)
    {
        Limits.CheckMemory((degree + 1L) * points.Length * sizeof(double));

        // Powers of two bring the data near 1 without rounding, so that no square overflows.
        int width = Exponent(points);
        int height = Exponent(values);
        var problem = new LeastSquares(reals, Array.ConvertAll(points, point => Math.ScaleB(point, -width)), degree);
        if (problem.hasMetNoise)
        {
            Rational[] exact = FitExactly(Lifts.Rationals(reals), Exact(points), Exact(values), degree);
            return Array.ConvertAll(exact, coefficient => (double)coefficient);
        }

        double[] fit = problem.Solve(Array.ConvertAll(values, value => Math.ScaleB(value, -height)));
        return [.. fit.Select((coefficient, k) => Math.ScaleB(coefficient, height - k * width))];
    }

    /// <summary>Over the rationals nothing rounds, and the normal equations do.</summary>
    public static Rational[] FitExactly(Ring<Rational> rationals, Rational[] points, Rational[] values, int degree)
    {
        Rational[] powers = Array.ConvertAll(points, _ => Rational.One);
        Rational[] ones = [.. powers];
        var moments = new Rational[2 * degree + 1];
        var targets = new Rational[moments.Length];
        for (int k = 0; k < moments.Length; k++)
        {
            moments[k] = rationals.Reduce(rationals.Dot(powers, ones));
            targets[k] = rationals.Reduce(rationals.Dot(powers, values));
            rationals.Multiply(powers, points, powers);
        }

        Rational[] Equation(int k) => [.. moments.AsSpan(k, degree + 1), -targets[k]];
        Rational[][] equations = [.. Enumerable.Range(0, degree + 1).Select(Equation)];
        return Elimination.NullVector(rationals, equations, degree + 2)![..^1];
    }

    private static Rational[] Exact(double[] numbers) => Array.ConvertAll(numbers, number => (Rational)number);

    private static int Exponent(double[] numbers) => numbers.Max(Math.Abs) is > 0 and var most ? Math.ILogB(most) : 0;

    /// <summary>value − f(point), by Horner's rule with each rounding error carried along.</summary>
    private static double Residual(double[] f, double point, double value)
    {
        double sum = 0;
        double error = 0;
        for (int k = f.Length - 1; k >= 0; k--)
        {
            double product = sum * point;
            double productError = Math.FusedMultiplyAdd(sum, point, -product);
            sum = product + f[k];
            double added = sum - product;
            double sumError = (product - (sum - added)) + (f[k] - added);
            error = error * point + (productError + sumError);
        }

        return (value - sum) - error;
    }

    private double[] Solve(double[] values)
    {
        double[] fit = new double[basis.Count];
        for (int round = 0; round < Rounds; round++)
        {
            double[] residual = [.. points.Select((point, i) => Residual(fit, point, values[i]))];
            reals.Add(fit, Project(residual), fit);
        }

        return fit;
    }

    private void AddToBasis(double[] values, double[] coefficients)
    {
        double before = values.Max(Math.Abs);

        // The second pass removes what rounding left of the earlier polynomials.
        for (int pass = 0; pass < 2 && basis.Count > 0; pass++)
            reals.Subtract(coefficients, Project(values), coefficients);
        double largest = values.Max(Math.Abs);
        hasMetNoise = largest <= LeastNewPart * before;
        if (hasMetNoise)
            return;

        double norm = largest * Math.Sqrt(values.Sum(value => value / largest * (value / largest)));
        reals.Scale(values, 1 / norm, values);
        reals.Scale(coefficients, 1 / norm, coefficients);
        basis.Add((values, coefficients));
    }

    /// <summary>Takes the part that the basis spans out of the values, and returns its coefficients.</summary>
    private double[] Project(double[] values)
    {
        double[] projection = new double[basis[0].Coefficients.Length];
        foreach ((double[] direction, double[] coefficients) in basis)
        {
            reals.CheckCancellation();
            double weight = reals.Dot(direction, values);
            reals.AddScaled(direction, -weight, values);
            reals.AddScaled(coefficients, weight, projection);
        }

        return projection;
    }
}
