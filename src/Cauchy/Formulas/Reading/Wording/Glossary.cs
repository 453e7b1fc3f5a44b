using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>Reads remarks that say which function a name stands for, as in "d(n) is the number of divisors".</summary>
internal static partial class Glossary
{
    private const string Name = @"(?<name>\p{L}[\p{L}0-9]*(?:_[0-9]+)?)(?:_\p{L}|_\{\p{L}\})?(?:\([\p{L},.\s]*\))?";
    private const string OfLetter = @"(?: of \p{L})?";
    private const string SeriesOf = @"(?:(?:o\.)?g\.f\.|generating function) (?:of|for) (?:the )?";
    private const string Ordinal = @"(?:\p{L}-?th )?";
    private const string Powers = @"(?<power>\p{L})-?th powers";

    // A description, and the function that it gives a name, or null if the name does not fit it.
    private static readonly (string Description, Func<string, string?> Meaning)[] Entries =
    [
        ("Ramanujan(?:'s)? (?:general |two-variable )?theta functions?", RamanujanFunction),
        ("cubic AGM (?:theta )?functions?", name => name is "a" or "b" or "c" ? $"cubic_{name}" : null),
        (@"(?:\w+ )?(?:Jacobi(?:'s|an)?|(?:Jacobi )?elliptic) theta (?:function|constant)s?", name =>
            name.StartsWith("theta", StringComparison.Ordinal) ? name : null
        ),
        ("Dedekind(?:'s)? (?:eta )?function", _ => "eta"),
        ("(?:principal branch of (?:the )?)?Lambert(?:'s)?(?: W)?[- ]function", _ => "lambertw"),
        ("(?:modified )?Bessel functions?(?: of the first kind)?", name => name),
        ($"number of (?:positive )?divisors{OfLetter}", _ => "numdiv"),
        ($"sum of (?:the )?(?:{Powers} of (?:the )?)?divisors(?: function)?{OfLetter}", _ => "sigma"),
        ("(?:Euler(?:'s)? )?totient function|Euler(?:'s)? phi function", _ => "totient"),
        ("M(?:oe|o|ö)bius function", _ => "moebius"),
        ("Liouville(?:'s)? (?:lambda )?function", _ => "liouville"),
        ("Dedekind(?:'s)? psi function", _ => "dedekindpsi"),
        ("Kronecker symbol|Jacobi symbol", _ => "kronecker"),
        ($"number of partitions{OfLetter}|{Ordinal}partition (?:numbers?|function)", _ => "numbpart"),
        ($"number of distinct prime(?:s dividing \\p{{L}}| factors| divisors){OfLetter}", _ => "omega"),
        ("Eisenstein series", name => name.StartsWith('E') ? name : null),
        ($"{Ordinal}Fibonacci numbers?", _ => "fibonacci"),
        ($"{Ordinal}Lucas numbers?", _ => "lucas"),
        ($"{Ordinal}Catalan numbers?", _ => "catalan"),
        ($"{Ordinal}Bell numbers?", _ => "bell"),
        ($"{Ordinal}Bernoulli numbers?", _ => "bernoulli"),
        ($"{Ordinal}harmonic numbers?", _ => "harmonic"),
        (@"\p{L}-?th prime(?: number)?", _ => "prime"),
        ($"number of prime (?:factors|divisors){OfLetter},? (?:counted )?with multiplicity", _ => "bigomega"),
        ($"squarefree kernel{OfLetter}", _ => "rad"),
        ("prime[- ]counting function", _ => "primepi"),
        (@"number of primes (?:<=|≤|up to) \p{L}", _ => "primepi"),
        ("golden (?:ratio|mean|section)", _ => "golden_ratio"),
        (@"imaginary unit", _ => "imaginary_unit"),
        ("Rogers-Ramanujan continued fraction", _ => "rogers_ramanujan_R"),
        ("Ramanujan(?:'s)? (?:Lambert|Eisenstein) series", EisensteinSeries),
        ("LambertW", _ => "lambertw"),
        ($"{SeriesOf}(?:Catalan numbers|A000108)|Catalan (?:g\\.f\\.?|(?:generating )?function)", _ => "catalan_gf"),
        ($"{SeriesOf}(?:Motzkin numbers|A001006)|Motzkin (?:generating )?function", _ => "motzkin_gf"),
        ("(?:Euler's )?tree function", _ => "tree_gf"),
        ("Rogers-Ramanujan functions?", name => name is "G" or "H" ? $"rogers_ramanujan_{name}" : null),
    ];

    /// <summary>The length of the remark that the text starts with, or 0 if there is none that is known.</summary>
    public static int Read(SourceSpan text, Statement statement)
    {
        Match subject = Subject().MatchAt(text, text.Start);
        if (!subject.Success)
            return 0;
        string predicate = text.Text[(text.Start + subject.Length)..text.End];
        string[] names = [.. subject.Groups["name"].Captures.Select(name => name.Value)];
        if (names is [string only] && Cited().Match(predicate) is { Success: true } cited)
        {
            if (Vocabulary.OfCatalogue(cited.Groups["number"].Value) is { } function)
            {
                statement.Meanings[only] = function;
                return subject.Length + cited.Length;
            }
        }

        foreach ((string description, Func<string, string?> meaning) in Entries)
        {
            string pattern = $@"^(?:{description})(?:,? \(?(?:cf\. |see )?A[0-9]{{6}}\)?)?(?=$|[,;.]| and | with )";
            Match match = Regex.Match(predicate, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
            if (!match.Success || names.Any(name => meaning(name) is null) || !TakesItsPower(subject, match))
                continue;
            foreach (string name in names)
                statement.Meanings[name] = meaning(name)!;
            return subject.Length + match.Length;
        }

        return 0;
    }

    /// <summary>The k of "k-th powers" must stand where sigma has it, as in s_k(n) or s(n, k).</summary>
    private static bool TakesItsPower(Match subject, Match description) =>
        description.Groups["power"] is not { Success: true } power
        || Regex.IsMatch(subject.Value, $@"_\{{?{power}|,\s*{power}\)");

    private static string? EisensteinSeries(string name) =>
        name switch
        {
            "P" or "L" => "eisenstein_2",
            "Q" or "M" => "eisenstein_4",
            "R" or "N" => "eisenstein_6",
            _ => null,
        };

    private static string? RamanujanFunction(string name) =>
        name switch
        {
            "phi" or "psi" or "chi" => name,
            "f" => "ramanujan_f",
            _ => null,
        };

    [GeneratedRegex(
        $@"^{Name}(?:(?:,\s*|,?\s+and\s+){Name})*\s+(?:is|are|equals|denotes?|=|(?=the\s))\s*(?:(?:an?|the)\s+)?"
    )]
    private static partial Regex Subject();

    [GeneratedRegex(@"^(?<number>A[0-9]{6})(?:\([nk]\))?(?=$|[,;.]| and | with )")]
    private static partial Regex Cited();
}
