using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Cauchy.Rings;

/// <summary>One section of a custom numeric format of .NET, such as <c>#,##0.00</c>, applied to a fraction.</summary>
internal sealed partial class PictureFormat
{
    private readonly string[] tokens;
    private readonly int point;

    // The placeholders, 0 and #, on each side of the point.
    private readonly string whole;
    private readonly string fraction;

    // The power of ten that %, ‰ and commas before the point multiply by.
    private readonly int scale;
    private readonly bool isGrouped;

    private PictureFormat(string[] tokens)
    {
        this.tokens = tokens;
        point = tokens.TakeWhile(token => token != ".").Count();
        whole = string.Concat(tokens[..point].Where(IsPlaceholder));
        fraction = string.Concat(tokens[point..].Where(IsPlaceholder));

        string[] fromFirstDigit = [.. tokens[..point].SkipWhile(token => !IsPlaceholder(token))];
        int afterLastDigit = Array.FindLastIndex(fromFirstDigit, IsPlaceholder) + 1;
        int thousands = fromFirstDigit[afterLastDigit..].Count(token => token == ",");
        isGrouped = fromFirstDigit.AsSpan(0, afterLastDigit).Contains(",");
        scale = 2 * tokens.Count(token => token == "%") + 3 * (tokens.Count(token => token == "‰") - thousands);
    }

    /// <summary>The sections of a format are for positive numbers, negative ones and zero.</summary>
    public static string Format(Rational value, string format, NumberFormatInfo culture)
    {
        List<List<string>> sections =
        [
            [],
        ];
        foreach (Match token in Token().Matches(format))
        {
            if (token.Value == ";")
                sections.Add([]);
            else
                sections[^1].Add(token.Value);
        }

        bool Has(int section) => section < sections.Count && sections[section].Count > 0;
        bool hasOwnSign = value < 0 && Has(1);
        var picture = new PictureFormat([.. sections[hasOwnSign ? 1 : 0]]);
        if (picture.Round(value).Digits.All(digit => digit == '0'))
            return new PictureFormat([.. sections[Has(2) ? 2 : 0]]).Write(0, culture);
        return (value < 0 && !hasOwnSign ? culture.NegativeSign : "") + picture.Write(value, culture);
    }

    private static bool IsPlaceholder(string token) => token is "0" or "#";

    private static bool IsExponent(string token) => token is ['E' or 'e', _, ..];

    private static string Literal(string token, NumberFormatInfo culture) =>
        token switch
        {
            "," or "." => "",
            "%" => culture.PercentSymbol,
            "‰" => culture.PerMilleSymbol,
            ['\\', ..] => token[1..],
            ['\'' or '"', ..] => token.Trim(token[0]),
            _ => token,
        };

    // An escape, a quoted text, an exponent, or one character.
    [GeneratedRegex("""\\.?|'[^']*'?|"[^"]*"?|[Ee][-+]?0+|.""", RegexOptions.Singleline)]
    private static partial Regex Token();

    /// <summary>The digits, of which the last ones fill the places after the point, and the exponent to show.</summary>
    private (string Digits, int Exponent) Round(Rational value)
    {
        if (value == 0 || !tokens.Any(IsExponent))
            return (FractionFormat.Digits(value, scale + fraction.Length), 0);
        (string digits, int exponent) = FractionFormat.Significant(value, Math.Max(1, whole.Length + fraction.Length));
        return (digits, exponent + scale + 1 - whole.Length);
    }

    private string Write(Rational value, NumberFormatInfo culture)
    {
        (string rounded, int exponent) = Round(value);
        string digits = rounded.PadLeft(fraction.Length, '0');
        string before = digits[..^fraction.Length].TrimStart('0').PadLeft(whole.TrimStart('#').Length, '0');
        string after = digits[^fraction.Length..].TrimEnd('0').PadRight(fraction.TrimEnd('#').Length, '0');

        var text = new StringBuilder();
        int unwritten = before.Length;
        int placesLeft = whole.Length;
        int[] groups = isGrouped ? culture.NumberGroupSizes : [];
        for (int i = 0; i < tokens.Length; i++)
        {
            string token = tokens[i];
            if (i == point)
            {
                WriteWholeDownTo(0);
                text.Append(after.Length > 0 ? culture.NumberDecimalSeparator : "");
            }
            else if (IsPlaceholder(token))
            {
                placesLeft--;
                if (placesLeft >= 0)
                    WriteWholeDownTo(placesLeft);
                else if (-placesLeft <= after.Length)
                    text.Append(after[-placesLeft - 1]);
            }
            else if (IsExponent(token))
            {
                string plus = token[1] == '+' ? culture.PositiveSign : "";
                text.Append(FractionFormat.Exponent(token[0], exponent, token.AsSpan().Count('0'), plus, culture));
            }
            else
            {
                text.Append(Literal(token, culture));
            }
        }

        return text.ToString();

        void WriteWholeDownTo(int remaining)
        {
            for (; unwritten > remaining; unwritten--)
            {
                text.Append(before[^unwritten]);
                if (FractionFormat.EndsGroup(unwritten - 1, groups))
                    text.Append(culture.NumberGroupSeparator);
            }
        }
    }
}
