using System.Reflection;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Cauchy.Cli;

/// <summary>The texts that describe the tool.</summary>
internal static class Help
{
    public static string Version
    {
        get
        {
            var attribute = typeof(Help).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>();
            string number = attribute!.InformationalVersion.Split('+')[0];
            return $"cauchy {number} ({VectorWidthInUse()})";
        }
    }

    public static string Guide =>
        $"""
            Examples:
              cauchy "(1+x)^5"
              cauchy "x/(exp(x)-1)" --terms 8
              cauchy "exp(exp(x)-1)" --mod 998244353 --terms 10 --format list
              cauchy "coeff(x/(1-x-x^2), 10^18)" --mod 10^9+7
              cauchy "prod(k=1, oo, 1/(1-x^k))" --terms 20
              cauchy "factor(x^12-1)"
              cauchy "1/(1-x-x*y)" --terms 6 --format list
              cauchy "roots(x^5-x-1)" --ring C --digits 30
              cauchy "roots(x^17+1)" --field 2^8 --field-poly 0x11b
              cauchy solve "C = 1 + x*C^2" --terms 8
              cauchy solve "y'' + x*y = 0" "y(0) = 1" "y'(0) = 0"
              cauchy guess 1 1 2 5 14 42 132 429
              cauchy help eta

            {Language}

            Exit status: 0 done; 1 the answer does not exist; 2 bad usage, syntax or file, or past a limit; 130 interrupted.
            """;

    public static string Prompt =>
        $"""
            {Language}

            At the prompt:
              f = 1/(1-x)              define a name; ans is the last answer
              solve T = x*exp(T)       separate several equations with ;
              guess 1 1 2 3 5 8
              :terms 20                and so for the other options, such as :mod 7 or :descending on
              quit                     or Ctrl-D; Ctrl-C stops a computation
            """;

    private static string Language =>
        $"""
            Expressions use numbers, one letter as the variable, + - * / ^, brackets and O(x^n). 2x and (1-x)(1+x) are
            products. A result is a polynomial while it can be, and otherwise a series. Coefficients ascend.
            With a second letter, the coefficients are polynomials in it, and --format list prints a triangle.

            Formulas may have sums, products, definitions after "where", and the wording and spellings of the OEIS, PARI,
            Maple and Mathematica.

            Functions ("help NAME" describes one, and "help functions" all):
            {FunctionHelp.Names}
            """;

    // The library's own choice is not public. A test keeps the two the same.
    private static string VectorWidthInUse()
    {
        if (Vector512.IsHardwareAccelerated && Avx512DQ.IsSupported)
            return "512-bit vectors, AVX-512";
        if (Avx2.IsSupported && Fma.IsSupported)
            return "256-bit vectors, AVX2";
        return Sse41.IsSupported || AdvSimd.Arm64.IsSupported ? "128-bit vectors" : "scalar, no vectors";
    }
}
