using Cauchy.Formulas;

namespace Cauchy;

// The special functions. The language defines their Taylor series, and the series is substituted into those.
public sealed partial class PowerSeries<T>
{
    /// <summary>Lambert's W, the series with W·e^W = f. It costs one composition.</summary>
    /// <exception cref="ArithmeticException">
    /// The constant term is not zero, or a Taylor coefficient that is needed does not exist in the ring.
    /// </exception>
    public PowerSeries<T> LambertW(CancellationToken cancellationToken = default) =>
        Into("lambertw(x)", cancellationToken);

    /// <summary>
    /// The hypergeometric series, the sum of f^k/k! times the rising factorials of the upper parameters over those of
    /// the lower ones. It costs O(n) and one composition.
    /// </summary>
    /// <inheritdoc cref="LambertW" path="/exception"/>
    public PowerSeries<T> Hypergeometric(
        ReadOnlySpan<Rational> upper,
        ReadOnlySpan<Rational> lower,
        CancellationToken cancellationToken = default
    ) =>
        Into(
            $"hypergeom([{string.Join(',', upper.ToArray())}], [{string.Join(',', lower.ToArray())}], x)",
            cancellationToken
        );

    /// <summary>The modified Bessel function of the first kind. It costs O(n) and one composition.</summary>
    /// <inheritdoc cref="LambertW" path="/exception"/>
    public PowerSeries<T> BesselI(int order, CancellationToken cancellationToken = default) =>
        Into($"besseli({(Rational)order}, x)", cancellationToken);

    /// <summary>The Bessel function of the first kind. It costs O(n) and one composition.</summary>
    /// <inheritdoc cref="LambertW" path="/exception"/>
    public PowerSeries<T> BesselJ(int order, CancellationToken cancellationToken = default) =>
        Into($"besselj({(Rational)order}, x)", cancellationToken);

    /// <summary>The polylogarithm, the sum of f^k/k^order over k ≥ 1. It costs O(n) and one composition.</summary>
    /// <inheritdoc cref="LambertW" path="/exception"/>
    public PowerSeries<T> Polylog(int order, CancellationToken cancellationToken = default) =>
        Into($"polylog({(Rational)order}, x)", cancellationToken);

    /// <summary>
    /// Dedekind's eta of the nome f: f^(1/24) times the product of 1 − f^k. It costs one composition and one root.
    /// </summary>
    /// <exception cref="ArithmeticException">
    /// The constant term is not zero, or the ring does not have that root.
    /// </exception>
    public PuiseuxSeries<T> Eta(CancellationToken cancellationToken = default) =>
        TimesRoot(Into("ramanujan_f(-x)", cancellationToken), 24, cancellationToken);

    /// <summary>
    /// Jacobi's θ₂ of the nome f: the sum of f^((k + 1/2)²) over all integers, at the cost of <see cref="Eta"/>.
    /// </summary>
    /// <inheritdoc cref="Eta" path="/exception"/>
    public PuiseuxSeries<T> Theta2(CancellationToken cancellationToken = default) =>
        TimesRoot(Into("psi(x^2) + psi(x^2)", cancellationToken), 4, cancellationToken);

    /// <summary>
    /// Jacobi's θ₃ of the nome f: the sum of f^(k²) over all integers. θ₄ is θ₃ of −f. It costs one composition.
    /// </summary>
    /// <exception cref="UndefinedResultException">The constant term is not zero.</exception>
    public PowerSeries<T> Theta3(CancellationToken cancellationToken = default) =>
        Into("theta_3(x)", cancellationToken);

    private PowerSeries<T> Into(string function, CancellationToken token)
    {
        if (Precision == 0)
            return this;
        if (Valuation == 0)
        {
            throw new UndefinedResultException(
                $"This function needs a series whose constant term is 0, but it is {Ring.Show(this[0])}."
            );
        }

        // A ring of polynomials may have x for its own letter.
        string inOwnLetter = function.Replace('x', Nested.Letters.ForPolynomialsOver(Ring)[0]);
        var goal = new PowerSeriesGoal(
            new(Formula.Parse(inOwnLetter, null, token), token),
            (Precision - 1) / Valuation + 1
        );
        var taylor = (PowerSeries<T>)goal.Reach(new Evaluator<T>(Ring)).ToPublic();
        return taylor.Compose(this, token).Truncate(Precision);
    }

    private PuiseuxSeries<T> TimesRoot(PowerSeries<T> factor, int degree, CancellationToken token) =>
        ToPuiseuxSeries().Pow(new Rational(1, degree), token).Multiply(factor.ToPuiseuxSeries(), token);
}
