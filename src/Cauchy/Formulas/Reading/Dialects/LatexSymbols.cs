namespace Cauchy.Formulas;

/// <summary>The LaTeX commands that take no argument.</summary>
internal static class LatexSymbols
{
    /// <summary>The plain form of a command, given without its backslash; or null.</summary>
    public static string? Find(string name) =>
        name switch
        {
            "left" or "right" or "limits" or "nolimits" or "!" => "",
            "big" or "Big" or "bigg" or "Bigg" or "bigl" or "Bigl" or "biggl" or "Biggl" => "",
            "bigr" or "Bigr" or "biggr" or "Biggr" => "",
            "," or ";" or ":" or " " or "displaystyle" or "textstyle" or "nonumber" => " ",

            // A wide space ends a formula, as a line end does.
            "quad" or "qquad" => "\n",
            "[" or "]" or "(" or ")" => " ",
            "{" or "}" => name,
            "nmid" => "∤",
            "lfloor" => "⌊",
            "rfloor" => "⌋",
            "lceil" => "⌈",
            "rceil" => "⌉",
            "cdot" or "times" or "ast" => "*",
            "div" => "/",
            "dots" or "ldots" or "cdots" or "ddots" or "dotsb" => "...",
            "ge" or "geq" or "geqslant" => ">=",
            "le" or "leq" or "leqslant" => "<=",
            "ne" or "neq" => "!=",
            "equiv" => "==",
            "gt" => ">",
            "lt" => "<",
            "pm" => "±",
            "mid" or "vert" or "lvert" or "rvert" => "|",
            "infty" => "∞ ",
            "in" => "in",
            "bmod" => "mod",
            "int" => "Integral",
            "sum" => "Sum",
            "prod" => "Product",
            "vartheta" or "theta" => "theta",
            "prime" or "Sigma" or "Pi" or "Psi" => null,
            "varphi" => "phi",
            "Phi" => name,
            _ => Vocabulary.Contains(name) ? name : null,
        };
}
