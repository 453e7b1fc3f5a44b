using System.Globalization;
using Summand = (Cauchy.Rational Coefficient, string Symbol);
using Term = (
    Cauchy.Polynomial<Cauchy.Rational> MinimalPolynomial,
    System.Collections.Generic.IReadOnlyList<Cauchy.Polynomial<Cauchy.Rational>> Coefficients
);

namespace Cauchy.Formulas;

/// <summary>
/// Writes a closed form as text or LaTeX: powers of rational roots, square roots for quadratic ones, a polynomial for
/// each residue class for roots of unity, and a sum over the roots for the rest.
/// </summary>
internal sealed class ClosedFormText(bool isLatex, CancellationToken token, bool isDescending = false)
{
    // Roots of unity share one table of residue classes up to this length.
    private const int LongestSharedPeriod = 60;

    // Squares of larger numbers stay under a square root.
    private const int LargestSquareRemoved = 10_000;

    private readonly Formatter<Rational> numbers = new(TextWriter.Null, Ring.Rationals, isLatex, token);

    public string Of(ClosedForm form)
    {
        ILookup<int, Term> byOrder = form.Terms.ToLookup(term =>
            ClosedForm.OrderOfRoots(term.MinimalPolynomial, token)
        );
        bool hasClasses = byOrder.Any(group => group.Key > 2);
        Term[] plain = [.. hasClasses ? byOrder[0] : form.Terms];
        IEnumerable<Summand> powers = plain
            .OrderBy(term => term.MinimalPolynomial.Degree)
            .ThenBy(term => -term.MinimalPolynomial[0])
            .SelectMany(Powers);
        string sum = Sum(hasClasses ? powers.Concat(ResidueClasses(byOrder)) : powers);
        if (form.FirstIndex == 0)
            return $"a(n) = {sum}";
        return $"a(n) = {sum}{(isLatex ? ", \\quad n \\ge" : " for n >=")} {Number(form.FirstIndex)}";
    }

    public string Of(Growth growth)
    {
        if (growth.Rate == 0)
            return isLatex ? "a(n) = 0 \\text{ for large } n" : "a(n) = 0 for large n";
        var reals = new Formatter<double>(TextWriter.Null, Ring.Reals, isLatex, token);
        string rate = growth.Rate == 1 ? "" : ToTheN(reals.Element(growth.Rate).ToString());
        string order = Product(Power("n", growth.Power), rate);
        if (growth.Constant is not { } constant)
            return $"a(n) = O({(order.Length == 0 ? "1" : order)})";
        string factor = constant == 1 && order.Length > 0 ? "" : reals.Element(constant).ToString();
        return $"a(n) {(isLatex ? "\\sim" : "~")} {Product(factor, order)}";
    }

    /// <summary>One common period if that is short, and otherwise the orders that divide no other.</summary>
    private static int[] Periods(int[] orders)
    {
        BigInteger common = orders.Aggregate(BigInteger.One, (lcm, k) =>
            lcm * k / BigInteger.GreatestCommonDivisor(lcm, k)
        );
        return common <= LongestSharedPeriod
            ? [(int)common]
            : [.. orders.Where(k => !orders.Any(other => other > k && other % k == 0)).Order()];
    }

    /// <summary>Writes √value as outside·√inside, for an integer inside.</summary>
    private static (Rational Outside, BigInteger Inside) SplitRoot(Rational value)
    {
        BigInteger inside = value.Numerator * value.Denominator;
        BigInteger outside = 1;
        for (int k = 2; k <= LargestSquareRemoved && k * k <= BigInteger.Abs(inside); k++)
        {
            for (; (inside % (k * k)).IsZero; outside *= k)
                inside /= k * k;
        }

        return (new Rational(outside, value.Denominator), inside);
    }

    private IEnumerable<Summand> Powers(Term term)
    {
        (Polynomial<Rational> minimal, IReadOnlyList<Polynomial<Rational>> coefficients) = term;
        if (minimal.Degree == 2)
            return [AtSquareRoot(term, 1), AtSquareRoot(term, -1)];
        Summand[] weight = InPowersOfN(coefficients, c => c.ToArray().Select((each, i) => (each, Power("r", i))));
        if (minimal.Degree == 1)
            return minimal[0] == -1 ? weight : [Times(weight, ToTheN(Number(-minimal[0])))];
        string equation = Sum(minimal.ToArray().Select((each, i) => (each, Power("r", i)))) + " = 0";
        (Rational coefficient, string symbol) = Times(weight, ToTheN("r"));
        return [(coefficient, isLatex ? $"\\sum_{{{equation}}} {symbol}" : $"Sum_{{r: {equation}}} {symbol}")];
    }

    private Summand AtSquareRoot(Term term, int sign)
    {
        Rational center = term.MinimalPolynomial[1] / -2;
        (Rational outside, BigInteger inside) = SplitRoot(center * center - term.MinimalPolynomial[0]);
        string radical = isLatex ? $"\\sqrt{{{Number(inside)}}}" : $"sqrt({Number(inside)})";
        Rational offset = outside * sign;
        Summand[] weight = InPowersOfN(term.Coefficients, c => [(c[0] + c[1] * center, ""), (c[1] * offset, radical)]);
        return Times(weight, ToTheN(Sum([(center, ""), (offset, radical)])));
    }

    private IEnumerable<Summand> ResidueClasses(ILookup<int, Term> byOrder)
    {
        int[] orders = [.. byOrder.Select(group => group.Key).Where(order => order > 0)];
        int[] periods = Periods(orders);
        foreach (int period in periods)
        {
            IEnumerable<int> own = orders.Where(order => periods.First(each => each % order == 0) == period);
            yield return (1, Table([.. own.SelectMany(order => byOrder[order])], period));
        }
    }

    private string Table(Term[] terms, int period)
    {
        int length = terms.Max(term => term.Coefficients.Count);
        Rational[][] classes = [.. Enumerable.Range(0, period).Select(_ => new Rational[length])];
        foreach ((Polynomial<Rational> minimal, IReadOnlyList<Polynomial<Rational>> coefficients) in terms)
        {
            Rational[] sums = minimal.PowerSums(period + minimal.Degree, token);
            for (int residue = 0; residue < period; residue++)
            {
                token.ThrowIfCancellationRequested();
                for (int k = 0; k < coefficients.Count; k++)
                    classes[residue][k] += ClosedForm.Trace(coefficients[k], sums.AsSpan(residue));
            }
        }

        IEnumerable<string> entries = classes.Select(each => Sum(each.Select((c, k) => (c, Power("n", k)))));
        if (!isLatex)
            return $"[{string.Join(", ", entries)}][n mod {Number(period)}]";
        entries = entries.Select((entry, i) => $"{entry} & n \\equiv {Number(i)} \\pmod{{{Number(period)}}}");
        return $"\\begin{{cases}} {string.Join(" \\\\ ", entries)} \\end{{cases}}";
    }

    private Summand[] InPowersOfN(
        IReadOnlyList<Polynomial<Rational>> coefficients,
        Func<Polynomial<Rational>, IEnumerable<Summand>> expand
    ) =>
        [
            .. coefficients
                .SelectMany((c, k) => expand(c).Select(part => (part.Coefficient, Product(part.Symbol, Power("n", k)))))
                .Where(part => part.Coefficient != 0),
        ];

    private Summand Times(Summand[] weight, string symbol) =>
        weight is [var only]
            ? (only.Coefficient, Product(only.Symbol, symbol))
            : (1, Product(Bracket(Sum(weight)), symbol));

    private string Sum(IEnumerable<Summand> summands)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        bool isFirst = true;
        summands = isDescending ? summands.Reverse() : summands;
        foreach ((Rational coefficient, string symbol) in summands.Where(each => each.Coefficient != 0))
        {
            if (!isFirst)
                text.Write(coefficient < 0 ? " - " : " + ");
            else if (coefficient < 0)
                text.Write('-');
            Rational size = Rational.Abs(coefficient);
            text.Write(size == 1 && symbol.Length > 0 ? symbol : Product(Number(size), symbol));
            isFirst = false;
        }

        return isFirst ? "0" : text.ToString();
    }

    private string Product(string left, string right)
    {
        if (left.Length == 0 || right.Length == 0)
            return left + right;
        if (!isLatex)
            return $"{left}*{right}";
        return char.IsAsciiDigit(right[0]) ? $"{left} \\cdot {right}" : $"{left} {right}";
    }

    private string Power(string letter, int exponent) =>
        exponent switch
        {
            0 => "",
            1 => letter,
            _ => isLatex ? $"{letter}^{{{Number(exponent)}}}" : $"{letter}^{Number(exponent)}",
        };

    private string ToTheN(string basis)
    {
        bool isBare = basis == "r" || basis.All(c => char.IsAsciiDigit(c) || c == '.');
        return (isBare ? basis : Bracket(basis)) + (isLatex ? "^{n}" : "^n");
    }

    private string Bracket(string text) => isLatex ? $"\\left({text}\\right)" : $"({text})";

    private string Number(Rational value) => numbers.Element(value).ToString();
}
