namespace Cauchy.Formulas;

/// <summary>A function that the parser writes out as its formula, in which x is the variable.</summary>
internal sealed record DerivedFunction(string Signature, string Help, string Formula)
{
    public string Name { get; } = Signature[..Signature.IndexOf('(', StringComparison.Ordinal)];

    public string[] Parameters => Signature[(Name.Length + 1)..^1].Split(", ");

    public FormulaFunction Describe() => new(Name, Signature, $"{Help}: {Formula}");
}

/// <summary>
/// The functions that the language defines in its own terms. So each works wherever its formula does, and at its cost.
/// </summary>
internal static class DerivedFunctions
{
    public static DerivedFunction[] Rows { get; } =
    [
        new("sec(f)", "secant", "1/cos(f)"),
        new("csc(f)", "cosecant", "1/sin(f)"),
        new("cot(f)", "cotangent", "1/tan(f)"),
        new("sech(f)", "hyperbolic secant", "1/cosh(f)"),
        new("csch(f)", "hyperbolic cosecant", "1/sinh(f)"),
        new("coth(f)", "hyperbolic cotangent", "1/tanh(f)"),
        new("acos(f)", "inverse cosine", "2*atan(sqrt((1 - f)/(1 + f)))"),
        new("acot(f)", "inverse cotangent", "atan(1/f)"),
        new("asec(f)", "inverse secant", "acos(1/f)"),
        new("acsc(f)", "inverse cosecant", "asin(1/f)"),
        new("acosh(f)", "inverse hyperbolic cosine", "log(f + sqrt(f - 1)*sqrt(f + 1))"),
        new("acoth(f)", "inverse hyperbolic cotangent", "atanh(1/f)"),
        new("asech(f)", "inverse hyperbolic secant", "acosh(1/f)"),
        new("acsch(f)", "inverse hyperbolic cosecant", "asinh(1/f)"),
        new("cbrt(f)", "cube root", "root(f, 3)"),
        new("lambertw(f)", "Lambert's W", "Sum_{k>=1} (-k)^(k-1)/k!*f^k"),
        new("polylog(k, f)", "polylogarithm", "Sum_{j>=1} f^j/j^k"),
        new("besseli(n, f)", "Bessel's I", "Sum_{k>=max(0,-n)} (f/2)^(2k+n)/(k!*(k+n)!)"),
        new("besselj(n, f)", "Bessel's J", "Sum_{k>=max(0,-n)} (-1)^k*(f/2)^(2k+n)/(k!*(k+n)!)"),
        new("agm(f, g)", "arithmetic-geometric mean", "(f + g)/2/hypergeom([1/2, 1/2], [1], ((f - g)/(f + g))^2)"),
        new("binomial(f, k)", "binomial coefficient", "Product_{j=1..k} (f - j + 1)/j"),
        new("pochhammer(f, k)", "rising factorial", "Product_{j=1..k} (f + j - 1)"),
        new("qpochhammer(f, g)", "(f; g)_oo", "Product_{j>=0} (1 - f*g^j)"),
        new("qpochhammer(f, g, k)", "(f; g)_k", "Product_{j=0..k-1} (1 - f*g^j)"),
        new("eisenstein(k, f)", "Eisenstein's E_k of the nome", "1 - 2*Sum_{n>0} abs(k)/bernoulli(k)*sigma(n,k-1)*f^n"),
        new("ramanujan_f(f, g)", "Ramanujan's f(a, b) and f(q)", "Sum_{n in Z} f^(n*(n+1)/2)*g^(n*(n-1)/2)"),
        new("phi(f)", "Ramanujan's phi, or of a number Euler's", "1 + 2*Sum_{n>=1} f^(n^2)"),
        new("psi(f)", "Ramanujan's psi", "Sum_{n>=0} f^(n*(n+1)/2)"),
        new("chi(f)", "Ramanujan's chi", "phi(f)/ramanujan_f(f)"),
        new("eta(f)", "Dedekind's eta of the nome", "f^(1/24)*Sum_{n in Z} (-1)^n*f^(n*(3n-1)/2)"),
        new("theta_2(f)", "Jacobi's theta of the nome", "2*f^(1/4)*psi(f^2)"),
        new("theta_3(f)", "Jacobi's theta of the nome", "1 + 2*Sum_{n>=1} f^(n^2)"),
        new("theta_4(f)", "Jacobi's theta of the nome", "theta_3(-f)"),
        new("cubic_a(f)", "the Borweins' a", "theta_3(f)*theta_3(f^3) + 4*f*psi(f^2)*psi(f^6)"),
        new("cubic_b(f)", "the Borweins' b", "ramanujan_f(-f)^3/ramanujan_f(-f^3)"),
        new("cubic_c(f)", "the Borweins' c", "3*f^(1/3)*ramanujan_f(-f^3)^3/ramanujan_f(-f)"),
    ];

    /// <summary>Those that get their name only from a remark, such as "C is the Catalan function".</summary>
    public static DerivedFunction? Described(string meaning) =>
        meaning switch
        {
            "catalan_gf" => new("C(f)", "", "2/(1 + sqrt(1 - 4f))"),
            "motzkin_gf" => new("M(f)", "", "2/(1 - f + sqrt(1 - 2f - 3f^2))"),
            "tree_gf" => new("T(f)", "", "-lambertw(-f)"),
            "rogers_ramanujan_G" => new("G(f)", "", "ramanujan_f(-f^2, -f^3)/ramanujan_f(-f)"),
            "rogers_ramanujan_H" => new("H(f)", "", "ramanujan_f(-f, -f^4)/ramanujan_f(-f)"),
            "rogers_ramanujan_R" => new("R(f)", "", "f^(1/5)*ramanujan_f(-f, -f^4)/ramanujan_f(-f^2, -f^3)"),
            "eisenstein_2" => new("P(f)", "", "eisenstein(2, f)"),
            "eisenstein_4" => new("Q(f)", "", "eisenstein(4, f)"),
            "eisenstein_6" => new("R(f)", "", "eisenstein(6, f)"),
            "golden_ratio" => new("phi(f)", "", "(1 + sqrt(5))/2"),
            "imaginary_unit" => new("i(f)", "", "sqrt(-1)"),
            _ => null,
        };

    /// <summary>The function of this name, and of several the one with so many parameters.</summary>
    public static DerivedFunction? Find(string name, int arity) =>
        Rows.Where(row => row.Name == name).MinBy(row => Math.Abs(row.Parameters.Length - arity));
}
