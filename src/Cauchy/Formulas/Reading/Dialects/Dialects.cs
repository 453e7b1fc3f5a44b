using System.Text;

namespace Cauchy.Formulas;

/// <summary>Puts a text into the language's own notation. A plain one is only scanned, and loads no reader.</summary>
internal static class Dialects
{
    public static SourceSpan Plain(SourceSpan source, Func<string, bool> isDefined)
    {
        if (MayBeProgram(CharactersOf(source)))
            source = Programs.Transcribe(source, isDefined);
        if (CharactersOf(source).ContainsAny('\\', '$'))
            source = Latex.Transcribe(source, isDefined);
        if (!Ascii.IsValid(CharactersOf(source)))
            source = Typography.Transcribe(source);
        if (MayHavePhrase(CharactersOf(source)))
            source = Phrases.Transcribe(source);
        if (Has(CharactersOf(source), " odd"))
            source = ParityCases.Transcribe(source);
        return source;
    }

    public static bool IsPari(ReadOnlySpan<char> text) => Has(text, "Vec(") || Has(text, "O('");

    private static ReadOnlySpan<char> CharactersOf(SourceSpan source) =>
        source.Text.AsSpan(source.Start, source.Length);

    private static bool Has(ReadOnlySpan<char> text, string part) => text.Contains(part, StringComparison.Ordinal);

    private static bool MayHavePhrase(ReadOnlySpan<char> text) =>
        Has(text, "F_") || Has(text, " transform of ") || Has(text, ")(0)") || Has(text, "_n") || Has(text, "_{n");

    private static bool MayBeProgram(ReadOnlySpan<char> text) =>
        Has(text, "eries(")
        || Has(text, "eries[")
        || IsPari(text)
        || Has(text, "taylor(")
        || Has(text, "seq(")
        || Has(text, "Table[")
        || Has(text, "CoefficientList[")
        || Has(text, "Recurrence[")
        || Has(text, "\\[Inf")
        || Has(text, "sympy.")
        || Has(text, "numtheory")
        || Has(text, "combinat")
        || Has(text, "%e");
}
