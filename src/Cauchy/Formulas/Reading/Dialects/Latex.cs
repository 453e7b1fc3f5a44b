using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>Spells out LaTeX. Braces stay, since the parser takes them as brackets.</summary>
internal sealed partial class Latex(SourceSpan source, Func<string, bool> isDefined)
{
    // Side by side, these are factors. Other letters may be a word.
    private const string FactorLetters = "ejkmnqtxyzABCFGT";

    private const string LetterD = @"(?:d|\\mathrm\{d\})";
    private const string Order = @"(?:\^(?:(?<order>\w)|\{(?<order>\w+)\}))?";

    private readonly Transcript output = new(source);
    private readonly string text = source.Text;
    private readonly bool pairsDollars = source.Text.AsSpan(source.Start, source.Length).Count('$') % 2 == 0;
    private int depth;
    private bool hasIntegral;
    private bool isInLevels;

    // Whether a bracket here would be taken for an argument, as in A\frac{1}{2}.
    private bool followsLetter;

    public static SourceSpan Transcribe(SourceSpan source, Func<string, bool> isDefined)
    {
        Ambiguities.RefuseInLatex(source);
        var latex = new Latex(source, isDefined);
        latex.Write(source);
        return latex.output.ToSpan();
    }

    private void Write(SourceSpan part)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++depth > Parser.MostDepth)
            throw part.Error($"The expression is nested more deeply than the limit of {Parser.MostDepth}.");
        followsLetter = false;
        if (!TryWriteInfix(part))
        {
            for (SourceSpan rest = part; rest.Length > 0; )
                WriteNext(ref rest);
        }

        depth--;
    }

    private void Write(string opening, SourceSpan part, string closing)
    {
        output.Add(opening, part);
        Write(part);
        output.Add(closing, part);
        followsLetter = false;
    }

    /// <summary>Writes a \over b and n \choose k, which divide their whole group.</summary>
    private bool TryWriteInfix(SourceSpan part)
    {
        if (Brackets.Split(part, i => LengthOf(@"\over", i)) is [var above, var below])
            WriteFraction(above, below, isLastTerm: false);
        else if (Brackets.Split(part, i => LengthOf(@"\choose", i)) is [var upper, var lower])
            WriteBinomial(upper, lower);
        else
            return false;
        return true;

        int LengthOf(string command, int index) =>
            text[index] == '\\' && Token().MatchAt(part, index).Value == command ? command.Length : 0;
    }

    private void WriteNext(ref SourceSpan rest)
    {
        SourceSpan token = Take(ref rest);
        char first = text[token.Start];
        bool isRepetition = first == '$' && followsLetter && rest.Length > 0 && char.IsAsciiDigit(text[rest.Start]);
        if (first == '\\' && token.Length > 1 && !char.IsAsciiDigit(text[token.Start + 1]))
            WriteCommand(token, ref rest);
        else if (first == '{')
            Write("{", Brackets.Inside(token) ?? throw token.Error("This '{' is never closed."), "}");
        else if (first is '^' or '_')
            WriteScript(token, ref rest);
        else if (char.IsAsciiLetter(first))
            WriteLetters(token);
        else if (first is '&' or '~' || (first == '$' && pairsDollars && !isRepetition))
            output.Add(" ", token);
        else
            WriteOther(token);
    }

    private void WriteOther(SourceSpan token)
    {
        output.Copy(token);
        followsLetter &= text[token.Start] == '\'' || char.IsWhiteSpace(text[token.Start]);
    }

    /// <summary>Takes a command, a word, a group in braces or one character.</summary>
    private SourceSpan Take(ref SourceSpan rest)
    {
        int end =
            text[rest.Start] == '{'
                ? Math.Max(rest.Start, Brackets.Closing(rest, rest.Start)) + 1
                : rest.Start + Token().MatchAt(rest, rest.Start).Length;
        SourceSpan token = rest.At(rest.Start, end);
        rest = rest.At(end, rest.End);
        return token;
    }

    /// <summary>Takes what a command applies to: the inside of a group, a command or one character.</summary>
    private SourceSpan Argument(SourceSpan command, ref SourceSpan rest)
    {
        SourceSpan ahead = rest.At(Brackets.Trim(rest).Start, rest.End);
        if (ahead.Length == 0)
            throw command.Error($"An argument of {command} is missing.");
        SourceSpan token = text[ahead.Start] is '{' or '\\' ? Take(ref ahead) : ahead.Slice(0, 1);
        rest = rest.At(token.End, rest.End);
        return Brackets.Inside(token) ?? token;
    }

    private void WriteLetters(SourceSpan token)
    {
        string word = token.ToString();
        bool isFunction = word.Length > 1 && Vocabulary.Contains(word);
        bool areFactors = !isFunction && !isDefined(word) && word.All(FactorLetters.Contains);
        for (int i = token.Start; i < token.End; i++)
        {
            if (areFactors && i > token.Start)
                output.Add(" ", token);
            output.Copy(i);
        }

        followsLetter = areFactors || word.Length == 1 || isDefined(word);
    }

    /// <summary>A script is one letter, a command or a group. Digits stay together, as people mean them.</summary>
    private void WriteScript(SourceSpan sign, ref SourceSpan rest)
    {
        if (Primes().MatchAt(rest, rest.Start) is { Success: true } primes)
        {
            output.Add(new string('\'', primes.Groups["prime"].Captures.Count), rest.At(primes));
            rest = rest.At(rest.Start + primes.Length, rest.End);
            return;
        }

        output.Copy(sign);
        followsLetter = false;
        bool isPower = text[sign.Start] == '^';
        if (
            SimpleScript().MatchAt(rest, rest.Start) is { Success: true } simple
            && (!isPower || simple.Value[0] != '{')
        )
        {
            output.Add(isPower ? $"{{{simple.Groups["script"]}}}" : $"{simple.Groups["script"]} ", rest.At(simple));
            rest = rest.At(rest.Start + simple.Length, rest.End);
        }
    }

    private void WriteCommand(SourceSpan command, ref SourceSpan rest)
    {
        string name = command.ToString()[1..];
        if (followsLetter && name is "frac" or "dfrac" or "tfrac" or "cfrac")
            output.Add("*", command);
        switch (name)
        {
            case "frac" or "dfrac" or "tfrac" or "cfrac":
                SourceSpan above = Argument(command, ref rest);
                SourceSpan below = Argument(command, ref rest);
                bool followsSign = text.AsSpan(0, command.Start).TrimEnd() is [.., '+' or '-'];
                WriteFraction(above, below, isLastTerm: followsSign && Brackets.Trim(rest).Length == 0);
                break;
            case "binom" or "dbinom" or "tbinom":
                WriteBinomial(Argument(command, ref rest), Argument(command, ref rest));
                break;
            case "sqrt":
                WriteRoot(command, ref rest);
                break;
            case "operatorname" or "mathrm" or "text" or "textrm" or "mathit" or "mathbf" or "mathbb" or "mathcal":
                SourceSpan word = Argument(command, ref rest);
                Write(" ", word, word.ToString() == "d" || HasSubscript(rest) ? "" : " ");
                break;
            case "pmod":
                Write(" (mod ", Argument(command, ref rest), ")");
                break;
            case "begin" or "end" or "label" or "tag":
                SourceSpan title = Argument(command, ref rest);
                if (name == "begin" && !Display().IsMatch(title.ToString()))
                    throw title.Error($"The LaTeX environment {title} is not known.");
                break;
            default:
                WriteSymbol(name, command, rest);
                break;
        }
    }

    private void WriteSymbol(string name, SourceSpan command, SourceSpan rest)
    {
        string plain = LatexSymbols.Find(name) ?? throw command.Error($"The LaTeX command {command} is not known.");
        hasIntegral |= name == "int";

        output.Add(
            plain.Length > 0 && char.IsLetter(plain[0]) ? $" {plain}{(HasSubscript(rest) ? "" : " ")}" : plain,
            command
        );
        followsLetter &= string.IsNullOrWhiteSpace(plain);
    }

    /// <summary>A subscript is a part of the name before it, so no space may come between them.</summary>
    private static bool HasSubscript(SourceSpan rest) => Subscript().MatchAt(rest, rest.Start).Success;

    private void WriteFraction(SourceSpan above, SourceSpan below, bool isLastTerm)
    {
        Match upper = UpperDifferential().MatchAt(above, above.Start);
        Match lower = LowerDifferential().MatchAt(below, below.Start);
        if (upper.Success && lower.Success && upper.Groups["order"].Value == lower.Groups["order"].Value)
        {
            string order = upper.Groups["order"].Success ? $"^{upper.Groups["order"]}" : "";
            output.Add($" d{order}{upper.Groups["letter"]}/d{lower.Groups["letter"]}{order} ", above);
            followsLetter = false;
            return;
        }

        if (IsContinued(below))
        {
            WriteLevel(above, below, isInner: isInLevels && isLastTerm);
            return;
        }

        // In an integral, the dt may stand above the line.
        Match element = hasIntegral ? LastDifferential().MatchAt(above, above.Start) : Match.Empty;
        SourceSpan numerator = element.Success ? Brackets.Trim(above.At(above.Start, element.Index)) : above;
        Write(element.Success && numerator.Length == 0 ? "((1" : "((", numerator, ")");
        Write("/(", below, element.Success ? $")) d{element.Groups["letter"]} " : "))");
    }

    /// <summary>Only the whole is in brackets, so that dots can continue the levels.</summary>
    private void WriteLevel(SourceSpan above, SourceSpan below, bool isInner)
    {
        bool wasInLevels = isInLevels;
        bool needsBrackets = Brackets.Split(above, @"+-\").Count > 1;
        output.Add(isInner ? " " : "(", above);
        isInLevels = false;
        Write(needsBrackets ? "(" : "", above, needsBrackets ? ")" : "");
        isInLevels = true;
        Write("/(", below, isInner ? ")" : "))");
        isInLevels = wasInLevels;
    }

    private static bool IsContinued(SourceSpan below) => LastDots().MatchAt(below, below.Start).Success;

    private void WriteBinomial(SourceSpan upper, SourceSpan lower)
    {
        Write(" binomial(", upper, ", ");
        Write("", lower, ")");
    }

    private void WriteRoot(SourceSpan command, ref SourceSpan rest)
    {
        int close = rest.Length > 0 && text[rest.Start] == '[' ? Brackets.Closing(rest, rest.Start) : -1;
        if (close < 0)
        {
            Write(" sqrt(", Argument(command, ref rest), ")");
            return;
        }

        SourceSpan degree = rest.At(rest.Start + 1, close);
        rest = rest.At(close + 1, rest.End);
        Write(" root(", Argument(command, ref rest), ", ");
        Write("", degree, ")");
    }

    [GeneratedRegex(@"^(?:\\?[a-zA-Z]+|\\?.)", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"^(?:(?<script>[a-zA-Z])(?![a-z]+\()|\{(?<script>[0-9]+)\})")]
    private static partial Regex SimpleScript();

    [GeneratedRegex(@"^(?:(?<prime>\\prime)|\{(?:(?<prime>\\prime)\s*)+\})")]
    private static partial Regex Primes();

    [GeneratedRegex(@"(?:dots|\.\.\.)[\s}]*$", RegexOptions.RightToLeft)]
    private static partial Regex LastDots();

    [GeneratedRegex(@"^(?:\\(?:no)?limits)?_")]
    private static partial Regex Subscript();

    [GeneratedRegex($@"^{LetterD}{Order}\s?(?<letter>\p{{L}})?$")]
    private static partial Regex UpperDifferential();

    [GeneratedRegex($@"^{LetterD}\s?(?<letter>\p{{L}}){Order}$")]
    private static partial Regex LowerDifferential();

    [GeneratedRegex(@"(?:(?<!\p{L})d|\\mathrm\{d\})\s?(?<letter>\p{L})$")]
    private static partial Regex LastDifferential();

    [GeneratedRegex(@"^(?:equation|align|displaymath|math|gather)\*?$")]
    private static partial Regex Display();
}
