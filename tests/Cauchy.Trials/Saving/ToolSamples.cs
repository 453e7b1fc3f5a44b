namespace Cauchy.Trials;

/// <summary>Commands with each type of result, in each kind of ring and each format.</summary>
internal static class ToolSamples
{
    private static readonly string[] Formats = ["text", "list", "json", "latex"];

    // Every number is a short binary fraction, so floating point has no last digit that could move.
    private static readonly string[][] Everywhere =
    [
        ["0*x"],
        ["-7"],
        ["(1 - 2x)^3 + x^12"],
        ["3t - t^2"],
        ["1/(1 + 2x)", "--terms", "5"],
        ["x^2 + O(x^4)"],
        ["O(x^3)"],
        ["eval(x^2 - 3, [0, 1, 5])"],
        ["degree(x^12)"],
        ["pade(1/(1 + x), 0, 1)"],
        ["solve", "A = 1 + x*B", "B = 1 - x*A^2", "--terms", "4"],
    ];

    private static readonly string[][] WithFractions =
    [
        ["1/2 - 3/4*x + x^3/8"],
        ["1/(2 - x)", "--terms", "3"],
    ];

    private static readonly string[][] WithFactors =
    [
        ["factor(-2x^2*(x - 1)^3*(x^2 + x + 1))"],
        ["roots((x - 2)(x + 3))"],
        ["roots(1 + 0*x)"],
        ["xgcd(x^3 - 1, x^2 - 1)"],
        ["10^30*x - 1"],
    ];

    private static readonly string[][] Guesses =
    [
        ["guess", "0 1 1 2 3 5 8 13"],
        ["guess", "0 1 1 2 3 5 8 13", "--terms", "10"],
        ["guess", "1 1 2 5 14 42 132 429"],
        [
            "guess",
            "1 2 14 142 1690 21994 303126 4348102 64235570 970695442 14934154334 233133082494 3683546302538 58794776161274 946619511627622 15355445768326710",
        ],
    ];

    private static readonly string[][] Floating =
    [
        ["2^100 - x/2^20"],
        ["1e15 + 0.125x"],
    ];

    private static readonly string[][] Imaginary =
    [
        ["i"],
        ["(1 + 2i) - i*x + 0.5i*x^2 - (1 - i)*x^3 + O(x^4)"],
    ];

    private static readonly string[][] Wider =
    [
        ["x/(1 - x)^2/x^2", "--terms", "3"],
        ["sqrt(x + x^2)", "--terms", "3"],
        ["cancel((x^2 - 1)/(2x^2 + 4x + 2))"],
        ["apart(x^3/((1 - x)^2*(1 + x^2)))"],
        ["(x - 2y)^2 + 1"],
        ["factor(2y*(x^2 - y^2)^2)"],
        ["1/(1 - x*y - x)", "--terms", "3"],
    ];

    private static readonly string[][] Answers =
    [
        ["closed(x/(1 - x - x^2))"],
        ["closed((3 - x^2)/(1 - x^2 - x^3))"],
        ["growth(3/(1 - 2x)^2)"],
        ["guess", "1 1 2 3 5 7 11 15 22 30 42 56 77 101"],
        ["guess", "1 1 1 2 5 16 61 272 1385 7936 50521 353792 2702765 22368256"],
    ];

    private static readonly string[][] Certified =
    [
        ["roots((x^2 - 2)*(x - 1/3)^2)", "--digits", "20"],
    ];

    public static IEnumerable<SavedOutput> All =>
        [
            .. In([], [.. WithFractions, .. WithFactors, .. Guesses, .. Wider, .. Answers]),
            .. In(["--ring", "Z"], WithFactors),
            .. In(["--ring", "R"], [.. WithFractions, .. Floating, .. Certified]),
            .. In(["--ring", "C"], [.. WithFractions, .. Floating, .. Imaginary, .. Certified]),
            .. In(["--mod", "7"], [.. WithFractions, .. WithFactors, .. Wider]),
            .. In(
                ["--field", "2^8"],
                [
                    ["factor(x^3 + 1)"],
                ]
            ),
            .. In(["--mod", "998244353"], [.. WithFactors, .. Guesses]),
            .. In(["--mod", "2^64"], []),
            .. In(["--mod", "2^127-1"], [.. WithFactors, .. Guesses]),
        ];

    private static IEnumerable<SavedOutput> In(string[] ring, string[][] commands) =>
        from words in Everywhere.Concat(commands)
        from format in Formats
        select new SavedOutput(words, ring, format);
}
