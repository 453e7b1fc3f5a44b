using System.Globalization;
using Cauchy.Formulas;

namespace Cauchy.Nested;

// How the nested rings and their elements print.
internal abstract partial class NestedRing<T> : INestedText<Polynomial<T>>
{
    // A message does not wait for more than this to be written out.
    private const int ShownDegree = 1 << 12;
    private const int ShownBits = 1 << 18;

    public virtual string FullName => $"{RingNames.Of(Inner)}[{Letter}]";

    public string Text(Polynomial<T> element, bool isLatex, TermStyle style, CancellationToken token)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        new Formatter<T>(text, Inner, isLatex, token) { Style = style }.Write(element, Letter);
        return text.ToString();
    }

    public void WriteRow(TextWriter writer, Polynomial<T> element, CancellationToken token)
    {
        var formatter = new Formatter<T>(writer, Inner, isLatex: false, token);
        for (int i = 0; i <= Math.Max(0, element.Degree); i++)
        {
            if (i > 0)
                writer.Write(' ');

            // A coefficient with a letter of its own has blanks, which would split it.
            ReadOnlySpan<char> text = formatter.Element(element[i]);
            writer.Write(Inner.Nested is null ? text : text.ToString().Replace(" ", "", StringComparison.Ordinal));
        }
    }

    public void WriteJson(TextWriter writer, Polynomial<T> element, CancellationToken token) =>
        new JsonPrinter<T>(writer, Inner, new(writer, Inner, isLatex: false, token), token).Elements(element.ToArray());

    internal sealed override string Show(Polynomial<T> a) =>
        a.Degree > ShownDegree || BitsOf(a) > ShownBits
            ? $"a polynomial of degree {a.Degree} in {Letter}"
            : Brief(Text(a, isLatex: false, default, default));
}

internal sealed partial class PolynomialRing<T>
{
    public override string ToString() => $"{Inner}[{Letter}]";
}

internal sealed partial class QuotientRing<T>
{
    public override string FullName => $"{base.FullName}/({Text(Polynomial, isLatex: false, default, default)})";

    public override string ToString() => $"{Inner}[{Letter}]/({Show(Polynomial)})";
}
