using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

// The conditions on an index, such as k odd and k == 1 (mod 3).
internal sealed partial class Parser
{
    private static (SourceSpan Index, string Property)? PropertyOf(SourceSpan item)
    {
        List<SourceSpan> words = Brackets
            .Split(item, " =")
            .FindAll(word => $"{word}" is not ("" or "is" or "in" or "a"));
        int at = words.FindIndex(IsProperty);
        return words.Count == 2 && at >= 0 ? (words[1 - at], $"{words[at]}".TrimEnd('s').ToLowerInvariant()) : null;
    }

    private static bool IsProperty(SourceSpan word) =>
        word.ToString() is "prime" or "primes" or "Primes" or "odd" or "even" or "square" or "squarefree";

    /// <summary>The items with one range or condition each. The residues of k == 1, 4 (mod 5) are one.</summary>
    private static IEnumerable<SourceSpan> SingleItems(List<SourceSpan> items)
    {
        for (int i = 0; i < items.Count; i++)
        {
            int residues = items.Skip(i + 1).TakeWhile(IsResidue).Count();
            SourceSpan joined = items[i].At(items[i].Start, items[i + residues].End);
            if (CongruencePattern().MatchAt(joined, joined.Start).Success)
            {
                yield return joined;
                i += residues;
                continue;
            }

            foreach (SourceSpan item in Conjuncts(items[i]).SelectMany(WithoutAdjective))
                yield return item;
        }

        static bool IsResidue(SourceSpan item) => item.ToString() is [>= '0' and <= '9', ..] && !IsRangeItem(item);
    }

    private static List<SourceSpan> Conjuncts(SourceSpan text) =>
        Brackets.Split(text, i =>
            text.Text.AsSpan(i).StartsWith(" and ", StringComparison.Ordinal) ? " and ".Length : 0
        );

    /// <summary>Takes "odd k > 0" apart into "k > 0" and "odd k".</summary>
    private static SourceSpan[] WithoutAdjective(SourceSpan item) =>
        Brackets.Split(item, " ") is [var adjective, var next, ..]
        && IsProperty(adjective)
        && RelationsOf(item) is ([var described, ..], [">" or ">="])
            ? [item.At(next.Start, item.End), described]
            : [item];

    /// <summary>The k of "k odd" or "k == 1 (mod 3)", or null.</summary>
    private static SourceSpan? SubjectOfCondition(SourceSpan item) =>
        CongruencePattern().MatchAt(item, item.Start) is { Success: true } congruence
            ? item.At(congruence.Groups["left"])
        : PropertyOf(item) is (var index, not "prime") ? index
        : null;

    /// <summary>The condition k == ±1, 2 (mod 5) or k not divisible by 3, or null for any other item.</summary>
    private NumberCallSyntax? Congruence(SourceSpan item)
    {
        Match match = CongruencePattern().MatchAt(item, item.Start);
        if (!match.Success)
            return null;
        Syntax left = Part(item.At(match.Groups["left"]));
        Syntax modulus = Part(item.At(match.Groups["modulus"]));
        var zero = new NumberSyntax(item.Start, item.End, 0);
        Syntax[] residues =
        [
            .. match.Groups["right"].Captures.Select(item.At).SelectMany(WithSigns).DefaultIfEmpty(zero),
        ];
        var matches = new SumSyntax(
            Array.ConvertAll(residues, right => Call("=", Call("mod", left, modulus), Call("mod", right, modulus)))
        );
        return Call(match.Groups["not"].Success ? "=" : "!=", matches, zero);

        Syntax[] WithSigns(SourceSpan residue)
        {
            int signs = residue.ToString().AsSpan().IndexOfAnyExcept("+-/± ");
            Syntax size = Part(residue.At(residue.Start + signs, residue.End));
            var opposite = new NegationSyntax(residue.Start, size);
            return residue.ToString()[..signs].Trim() switch
            {
                "" => [size],
                "-" => [opposite],
                _ => [size, opposite],
            };
        }

        NumberCallSyntax Call(string name, params Syntax[] arguments) =>
            new NumberCallSyntax(item.Start, item.End, NumberFunctions.Test(name), arguments);
    }

    [GeneratedRegex(
        @"^(?<left>[^=!<≡≠]*?[^=!<≡≠\s])\s*(?:(?:==?|≡|(?<not>!==?|<>|≠))\s*(?<right>(?:-|\+/?-|±)?\s?\w+)"
            + @"(?:(?:,|\sor)\s*(?<right>(?:-|\+/?-|±)?\s?\w+))*"
            + @"\s*(?:\(mod\s(?<modulus>[^()]+)\)|\smod\s(?<modulus>\w+))"
            + @"|\s(?:is\s)?(?<not>not\s)?(?:divisible\sby|a\smultiple\sof)\s(?<modulus>\w+))$"
    )]
    private static partial Regex CongruencePattern();
}
