namespace Cauchy.Formulas;

/// <summary>The rows of the table for rational functions, closed forms and the classical families.</summary>
internal static class AnswerFunctions<T>
{
    public static FunctionRow<T>[] Rows =>
        [
            new("cancel(f)", "a quotient of polynomials in lowest terms", Cancel) { IsCompound = true },
            new("apart(f)", "partial fractions", c => new FractionsValue<T>(c.Fraction(0).ToPartialFractions(c.Token)))
            {
                IsCompound = true,
            },
            new("closed(f)", "a formula for coefficient n of a quotient of polynomials", c => new ClosedValue<T>(
                c.Fraction(0),
                c.Token
            ))
            {
                IsCompound = true,
            },
            new("growth(f)", "how the coefficients of a quotient of polynomials grow", c => new GrowthValue<T>(
                c.Fraction(0).ToClosedForm(c.Token).GetGrowth(c.Token)
            ))
            {
                IsCompound = true,
            },
            Family("cyclotomic", "cyclotomic polynomial", least: 1),
            new("chebyshev(n, kind)", "Chebyshev polynomial; the kind is 1 if it is left out", Chebyshev)
            {
                HasOptional = true,
            },
            Family("chebyshevt", "Chebyshev polynomial of the first kind"),
            Family("chebyshevu", "Chebyshev polynomial of the second kind"),
            Family("legendre", "Legendre polynomial"),
            Family("hermite", "the physicists' Hermite polynomial"),
            Family("laguerre", "Laguerre polynomial"),
            Family("bernpol", "Bernoulli polynomial"),
            new("powersums(f, n)", "the sums of the powers 0 to n of the roots", c =>
                c.OfSureDegree(0).PowerSums(c.Count(1) + 1, c.Token)
            )
            {
                IsCompound = true,
            },
            new("frompowersums([sums])", "the monic polynomial whose roots have these power sums", c =>
                c.Ring.FromPowerSums<T>(c.List(0), c.Token)
            ),
            new("fit([xs], [ys], d)", "the least-squares polynomial of degree d", c =>
                c.Ring.Fit<T>(c.List(0), c.List(1), c.Count(2), c.Token)
            ),
        ];

    private static FunctionRow<T> Family(string name, string help, int least = 0) =>
        new($"{name}(n, f)", $"{help}, at f if that is given", c => Member(c, name, least, c.Has(1) ? 1 : null))
        {
            HasOptional = true,
            OnSymbols = c => (c.Has(1) ? c.Symbolic(1) : c.Variable).Into(Member(c, c.Ring, name, least), c.Token),
        };

    /// <summary>In R and C the coefficients stay exact, since they cancel in a value between the roots.</summary>
    private static Operand<T> Member(Invocation<T> c, string family, int least, int? point)
    {
        Syntax polynomial = c.Ring.Inexact is null
            ? new BoundSyntax(c.Ring, new Expansion<T>(Member(c, c.Ring, family, least)))
            : new CoefficientsSyntax([
                .. Member(c, Ring.Rationals, family, least).ToArray().Select(each => new NumberSyntax(0, 0, each)),
            ]);
        return c.At(polynomial, point);
    }

    private static Polynomial<TElement> Member<TElement>(Invocation<T> c, Ring<TElement> ring, string family, int least)
    {
        int n = Limits.CheckLength(c.Integer(0, least));
        return family switch
        {
            "cyclotomic" => ring.Cyclotomic(n, c.Token),
            "chebyshevt" => ring.ChebyshevT(n, c.Token),
            "chebyshevu" => ring.ChebyshevU(n, c.Token),
            "legendre" => ring.Legendre(n, c.Token),
            "hermite" => ring.Hermite(n, c.Token),
            "laguerre" => ring.Laguerre(n, c.Token),
            _ => ring.BernoulliPolynomial(n, c.Token),
        };
    }

    private static Operand<T> Chebyshev(Invocation<T> c)
    {
        BigInteger kind = c.Has(1) ? c.Integer(1, least: 1) : 1;
        return kind <= 2
            ? Member(c, kind == 1 ? "chebyshevt" : "chebyshevu", least: 0, point: null)
            : throw c.Error(1, "The kind is 1 or 2. For a value at f, write chebyshevt(n, f) or chebyshevu(n, f).");
    }

    private static PartsValue<T> Cancel(Invocation<T> c)
    {
        RationalFunction<T> f = c.Fraction(0);
        return new(("numerator", f.Numerator), ("denominator", f.Denominator));
    }
}
