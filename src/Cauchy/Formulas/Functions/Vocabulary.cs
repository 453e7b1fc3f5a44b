namespace Cauchy.Formulas;

/// <summary>
/// The ways to spell the language's own names. Capitals and underscores make no difference, but in Omega.
/// </summary>
internal static class Vocabulary
{
    public const int LongestName = 32;

    /// <summary>The letters that are taken for the main variable, the likeliest first.</summary>
    public static string[] UsualVariables { get; } = ["x", "z", "t", "q"];

    /// <summary>The notations that are more than a call, for the help.</summary>
    private static FormulaFunction[] Notations =>
        [
            new("sum", "sum(k=a, b, f)", "sum over an index; b may be oo. Also Sum_{k>=a} f and Sum_{d|n} f"),
            new("prod", "prod(k=a, b, f)", "product over an index; b may be oo. Also Product_{k>=a} f"),
            new("hypergeom", "hypergeom([as], [bs], f)", "hypergeometric series. Also 2F1(a, b; c; f)"),
        ];

    /// <summary>Every function. One with a meaning for series and another for numbers is there twice.</summary>
    public static FormulaFunction[] Describe() =>
        [
            .. FunctionTable<Rational>.Rows.Select(row => row.Describe()),
            .. Notations,
            .. DerivedFunctions.Rows.Select(row => row.Describe()),
            .. NumberFunctions.Rows.Select(row => row.Describe()),
        ];

    public static bool Contains(string name) =>
        name is "O" or "pi" or "Pi" || IsInfinity(name) || Canonical(name) is not null;

    public static bool IsInfinity(string name) =>
        name is "oo" or "inf" or "infinity" or "Infinity" or "infty" or "\\infty" or "Inf" or "∞";

    /// <summary>The function that a name is a spelling of, or null.</summary>
    public static string? Canonical(string name)
    {
        if (FunctionTable<Rational>.Find(name) is not null)
            return name;
        if (name.Length > LongestName)
            return null;
        if (name is "Omega" or "Ω")
            return "bigomega";
        if (name == "Γ")
            return "gamma";
        string plain = Plain(name);
        if (plain.StartsWith("hypergeom", StringComparison.Ordinal) && IsHypergeometric(plain["hypergeom".Length..]))
            return "hypergeom";
        if (plain.StartsWith("arc", StringComparison.Ordinal))
            plain = $"a{plain["arc".Length..]}";
        return Synonym(plain) ?? Formula.Functions.FirstOrDefault(function => Plain(function.Name) == plain)?.Name;
    }

    /// <summary>The function that a name with a subscript is, as in sigma_2(n) and I_0(x); or null.</summary>
    public static string? WithSubscript(string stem) =>
        stem switch
        {
            "I" => "besseli",
            "J" => "besselj",
            "Li" => "polylog",
            "E" => "eisenstein",
            "Phi" or "Φ" => "cyclotomic",
            _ => Canonical(stem) is ("sigma" or "fibonacci" or "prime") and var function ? function : null,
        };

    /// <summary>The function of an index that has this number in the OEIS, or null.</summary>
    public static string? OfCatalogue(string number) =>
        number switch
        {
            "A000005" => "numdiv",
            "A000010" => "totient",
            "A000032" => "lucas",
            "A000040" => "prime",
            "A000041" => "numbpart",
            "A000045" => "fibonacci",
            "A000108" => "catalan",
            "A000110" => "bell",
            "A000120" => "hammingweight",
            "A000142" => "factorial",
            "A000203" => "sigma",
            "A000720" => "primepi",
            "A001221" => "omega",
            "A001222" => "bigomega",
            "A001615" => "dedekindpsi",
            "A007947" => "rad",
            "A008683" => "moebius",
            "A008836" => "liouville",
            _ => null,
        };

    /// <summary>Whether f(g) is the function of x at g, which it is not for a derivative.</summary>
    public static bool IsPointwise(string function) => FunctionTable<Rational>.Find(function) is { IsPointwise: true };

    private static string Plain(string name) => name.Replace("_", "", StringComparison.Ordinal).ToLowerInvariant();

    private static bool IsHypergeometric(string ending) =>
        ending is "" or "etric" or "etricpfq"
        || ending is ['e', 't', 'r', 'i', 'c', >= '0' and <= '9', .., >= '0' and <= '9'];

    private static string? Synonym(string plain) =>
        plain switch
        {
            "add" or "summation" or "∑" => "sum",
            "product" or "mul" or "∏" => "prod",
            "suminf" or "prodinf" or "sumdiv" => plain,
            "diff" or "dif" or "derivative" => "deriv",
            "int" or "integral" or "integrate" or "intformal" => "integ",
            "seriesreversion" or "serreverse" or "inverseseries" or "reversion" => "revert",
            "serlaplace" => "laplace",
            "polcoef" or "polcoeff" => "coeff",
            "poldegree" => "degree",
            "poldisc" or "discrim" or "discriminant" => "disc",
            "polresultant" => "resultant",
            "polrev" => "poly",
            "sqrtn" or "surd" => "root",
            "hyper" or "kummerm" => "hypergeom",
            "tg" => "tan",
            "atg" => "atan",
            "isqrt" => "sqrtint",
            "cosec" => "csc",
            "cosech" => "csch",
            "arsinh" => "asinh",
            "artanh" => "atanh",
            "productlog" => "lambertw",
            "dedekindeta" or "η" => "eta",
            "binom" => "binomial",
            "mu" or "mobius" or "moebiusmu" or "μ" => "moebius",
            "eulerphi" => "totient",
            "φ" => "phi",
            "ψ" => "psi",
            "χ" => "chi",
            "tau" or "τ" => "numdiv",
            "σ" => "sigma",
            "primenu" or "ω" => "omega",
            "primeomega" => "bigomega",
            "liouvillelambda" => "liouville",
            "kroneckersymbol" or "jacobi" or "jacobisymbol" => "kronecker",
            "integerexponent" => "valuation",
            "signum" or "sgn" => "sign",
            "jacobitheta2" or "θ2" => "theta_2",
            "jacobitheta3" or "θ3" => "theta_3",
            "jacobitheta4" or "θ4" => "theta_4",
            "elliptictheta" or "divisorsigma" => plain,
            "numer" => "numerator",
            "denom" => "denominator",
            "ceiling" => "ceil",
            "ithprime" => "prime",
            "fib" => "fibonacci",
            "lucasl" => "lucas",
            "catalannumber" => "catalan",
            "bellb" => "bell",
            "bernfrac" or "bernoullib" => "bernoulli",
            "harmonicnumber" => "harmonic",
            "partitionsp" => "numbpart",
            "partfrac" => "apart",
            "polcyclo" => "cyclotomic",
            "polchebyshev" => "chebyshev",
            "pollegendre" or "legendrep" => "legendre",
            "polhermite" or "hermiteh" => "hermite",
            "pollaguerre" or "laguerrel" => "laguerre",
            "polsym" => "powersums",
            "stirlings1" => "stirling1",
            "stirlings2" => "stirling2",
            _ => null,
        };
}
