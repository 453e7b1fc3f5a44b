using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>The level of a continued fraction that its author gives in k or n, such as 1 − x^prime(k).</summary>
internal static partial class GeneralLevel
{
    private const int MostIrregular = 3;
    private const int LeastConfirming = 2;

    /// <summary>
    /// The irregular first levels, and the general one in the index of a <see cref="Progression"/>. Null unless its
    /// values are the further levels that are written out.
    /// </summary>
    public static (string[] Leading, string General)? Match(
        List<string> levels,
        string general,
        CancellationToken token
    )
    {
        for (int skipped = 0; skipped <= Math.Min(MostIrregular, levels.Count - LeastConfirming); skipped++)
        {
            for (int first = 0; first <= skipped + 2; first++)
            {
                if (Fits(levels[skipped..], first))
                    return ([.. levels.Take(skipped)], At($"{Progression.Index}+{first}"));
            }
        }

        return null;

        bool Fits(List<string> written, int first) =>
            written.Index().All(level => AreEqual(level.Item, At($"{first + level.Index}"), token));

        string At(string value) => Letter().Replace(general, $"({value})");
    }

    private static bool AreEqual(string left, string right, CancellationToken token)
    {
        try
        {
            var difference = Formula.Parse($"({left}) - ({right})", null, token);
            return difference.Evaluate(Ring.Rationals, null, token).Value
                is Polynomial<Rational> { Degree: < 0 }
                    or Polynomial<Polynomial<Rational>> { Degree: < 0 };
        }
        catch (Exception error) when (error is FormatException or ArithmeticException or ArgumentException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"(?<!\p{L})[kn](?=[xzqt]?(?!\p{L}))")]
    private static partial Regex Letter();
}
