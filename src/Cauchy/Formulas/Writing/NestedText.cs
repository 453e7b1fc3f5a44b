using System.Globalization;
using Cauchy.Formulas;

namespace Cauchy.Nested;

// How the nested rings and their elements print.
internal abstract partial class NestedRing<T> : INestedText<Polynomial<T>>
{
    // A message does not wait for more than this to be written out.
    private const int ShownDegree = 1 << 12;
    private const int ShownBits = 1 << 18;

    public string Text(Polynomial<T> element, bool isLatex, CancellationToken token)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        new Formatter<T>(text, Inner, isLatex, token).Write(element, Letter);
        return text.ToString();
    }

    internal sealed override string Show(Polynomial<T> a) =>
        a.Degree > ShownDegree || BitsOf(a) > ShownBits
            ? $"a polynomial of degree {a.Degree} in {Letter}"
            : Brief(Text(a, isLatex: false, default));
}

internal sealed partial class PolynomialRing<T>
{
    public override string ToString() => $"{Inner}[{Letter}]";
}

internal sealed partial class QuotientRing<T>
{
    public override string ToString() => $"{Inner}[{Letter}]/({Show(Polynomial)})";
}
