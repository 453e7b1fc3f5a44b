using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>Refuses notations that the language could read, but not as their authors may mean them.</summary>
internal static partial class Ambiguities
{
    private const string Group = @"\{(?>[^{}]|\{[^{}]*\})*\}";
    private const string Fraction = @"\\[dt]?frac\s*";
    private const string WithoutVariable = @"[^{}\\,/xzqt]+";

    public static void RefuseInLatex(SourceSpan text)
    {
        Refuse(text, MixedNumber(), "This could be a mixed number or a product. Write + or * in it.");
        Refuse(text, FractionalPart(), "These braces could mean the fractional part. Write round brackets, or floor.");
        Refuse(text, LimitBeforeFactor(), "It is unclear where this limit ends. Put braces around it.");
        Refuse(text, OpenArgument(), "It is unclear where this argument ends. Put round brackets around it.");
    }

    public static void RefuseInProgram(SourceSpan text)
    {
        RefuseCalls(
            text,
            OtherFunction(),
            "In Maple or Mathematica this is another function, which is not known here."
        );

        // Python has no ^ for powers, and Sage and Maple seldom use **.
        string line = text.ToString();
        bool mayBeSymPy =
            line.Contains("**", StringComparison.Ordinal)
            || (line.Contains(".series(", StringComparison.Ordinal) && !line.Contains('^', StringComparison.Ordinal));
        if (mayBeSymPy)
            RefuseSeriesAtPoint(text);
    }

    public static void RefuseInPari(SourceSpan text) =>
        RefuseCalls(text, ScaledInPari(), "In PARI/GP this is another function. Write the line without Vec and O.");

    private static void RefuseSeriesAtPoint(SourceSpan text)
    {
        Match call = SeriesOpening().MatchAt(text, text.Start);
        int close = call.Success ? Brackets.Closing(text, call.Index) : -1;
        if (close < 0)
            return;
        List<SourceSpan> parts = Brackets.Split(text.At(call.Index + call.Length, close), ",");
        if (
            parts[(call.Groups["method"].Success ? 0 : 1)..] is [{ Length: 1 }, var number]
            && number.ToString() != "0"
            && !number.ToString().Contains('=', StringComparison.Ordinal)
        )
        {
            const string Message = "In SymPy this is the point, and elsewhere the order. Write x, 0, n for an order.";
            throw number.Error(Message);
        }
    }

    /// <summary>A program may have its own function of such a name, which it defines before it calls it.</summary>
    private static void RefuseCalls(SourceSpan text, Regex names, string message)
    {
        HashSet<string> defined = [];
        for (Match name = names.MatchAt(text, text.Start); name.Success; name = name.NextMatch())
        {
            if (Parameters().MatchAt(text, name.Index + name.Length).Success)
                defined.Add(name.Value);
            else if (!defined.Contains(name.Value))
                throw text.Error(message, name.Index, name.Index + name.Length);
        }
    }

    private static void Refuse(SourceSpan text, Regex pattern, string message)
    {
        if (pattern.MatchAt(text, text.Start) is { Success: true } match)
            throw text.Error(message, match.Index, match.Index + match.Length);
    }

    // 2\frac{1}{2}
    [GeneratedRegex($@"(?<![\^_\w.])[0-9]+\s*{Fraction}(?:\{{[0-9]+\}}\s*\{{[0-9]+\}}|[0-9]{{2}})")]
    private static partial Regex MixedNumber();

    // \{n/3\}
    [GeneratedRegex(
        $@"\\\{{(?:\s*{Fraction}\{{{WithoutVariable}\}}\{{{WithoutVariable}\}}\s*|{WithoutVariable}/{WithoutVariable})"
            + @"(?:\\right)?\\\}"
    )]
    private static partial Regex FractionalPart();

    // \int_0^12x
    [GeneratedRegex(@"(?<=\\(?:sum|prod|int)_(?:\w|\{[^{}]*\})\^)[0-9]{2,}(?=\p{L})")]
    private static partial Regex LimitBeforeFactor();

    // \sin{x}^2 and \cos\frac{1}{2}x, but not before the dx of an integral.
    [GeneratedRegex(
        @"\\(?:(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|exp|log|ln)\s*"
            + $@"(?:{Fraction}(?:{Group}\s*{Group}|\w\w)|(?!\{{\s*(?:\\left)?\(){Group})\s*(?:\^|[a-ce-z]\b)"
    )]
    private static partial Regex OpenArgument();

    // The digamma function, the cosh integral, eta of the period ratio, a logarithm to a base, and a zero.
    [GeneratedRegex(@"\b(?:(?:Psi|Chi)(?=[(\[])|(?:DedekindEta|Root)(?=\[)|log\[\w+\](?=\())")]
    private static partial Regex OtherFunction();

    // PARI's Bessel functions of a series lack their leading term as a factor, and its psi is the digamma function.
    [GeneratedRegex(@"\b(?:bessel[ij](?=\((?!\s*0\s*,))|psi(?=\())")]
    private static partial Regex ScaledInPari();

    [GeneratedRegex(@"(?<method>\.)?\bseries\(")]
    private static partial Regex SeriesOpening();

    [GeneratedRegex(@"^\(\p{L}\)\s*:?=")]
    private static partial Regex Parameters();
}
