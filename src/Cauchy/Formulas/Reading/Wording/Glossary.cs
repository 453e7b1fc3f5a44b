using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>Reads remarks that say which function a name stands for, as in "d(n) is the number of divisors".</summary>
internal static partial class Glossary
{
    private const string Name = @"(?<name>\p{L}[\p{L}0-9]*(?:_[0-9]+)?)(?:_\p{L}|_\{\p{L}\})?(?:\([\p{L},.\s]*\))?";
    private const string OfLetter = @"(?: of \p{L})?";
    private const string Ordinal = @"(?:\p{L}-?th )?";

    // A description, and the function that it gives a name, or null if the name does not fit it.
    private static readonly (string Description, Func<string, string?> Meaning)[] Entries =
    [
        ("Ramanujan(?:'s)? (?:general |two-variable )?theta functions?", RamanujanFunction),
        ("cubic AGM (?:theta )?functions?", name => name is "a" or "b" or "c" ? $"cubic_{name}" : null),
        (@"(?:\w+ )?Jacobi(?:'s)? theta functions?", name =>
            name.StartsWith("theta", StringComparison.Ordinal) ? name : null
        ),
        ("Dedekind(?:'s)? (?:eta )?function", _ => "eta"),
        ("(?:principal branch of (?:the )?)?Lambert(?:'s)?(?: W)?[- ]function", _ => "lambertw"),
        ("(?:modified )?Bessel functions?(?: of the first kind)?", name => name),
        ($"number of (?:positive )?divisors{OfLetter}", _ => "numdiv"),
        ($"sum of (?:the )?(?:{Ordinal}powers of (?:the )?)?divisors(?: function)?{OfLetter}", _ => "sigma"),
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
    ];

    /// <summary>The length of the remark that the text starts with, or 0 if there is none that is known.</summary>
    public static int Read(SourceSpan text, Statement statement)
    {
        Match subject = Subject().MatchAt(text, text.Start);
        if (!subject.Success)
            return 0;
        string predicate = text.Text[(text.Start + subject.Length)..text.End];
        string[] names = [.. subject.Groups["name"].Captures.Select(name => name.Value)];
        foreach ((string description, Func<string, string?> meaning) in Entries)
        {
            string pattern = $@"^(?:{description})(?:,? \(?(?:cf\. |see )?A[0-9]{{6}}\)?)?(?=$|[,;.]| and | with )";
            Match match = Regex.Match(predicate, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
            if (!match.Success || names.Any(name => meaning(name) is null))
                continue;
            foreach (string name in names)
                statement.Meanings[name] = meaning(name)!;
            return subject.Length + match.Length;
        }

        return 0;
    }

    private static string? RamanujanFunction(string name) =>
        name switch
        {
            "phi" or "psi" or "chi" => name,
            "f" => "ramanujan_f",
            _ => null,
        };

    [GeneratedRegex($@"^{Name}(?:(?:,\s*|,?\s+and\s+){Name})*\s+(?:is|are|equals|denotes?|=)\s+(?:(?:an?|the)\s+)?")]
    private static partial Regex Subject();
}
