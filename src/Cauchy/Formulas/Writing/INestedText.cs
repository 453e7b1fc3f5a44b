namespace Cauchy.Formulas;

/// <summary>Writes and reads the elements of a ring that are themselves polynomials.</summary>
internal interface INestedText<T>
{
    /// <summary>The element in the ring's own letter.</summary>
    string Text(T element, bool isLatex, TermStyle style, CancellationToken token);

    /// <summary>The element's coefficients, as one line of a triangle.</summary>
    void WriteRow(TextWriter writer, T element, CancellationToken token);

    /// <summary>The element's coefficients, as a JSON array.</summary>
    void WriteJson(TextWriter writer, T element, CancellationToken token);

    /// <summary>Reads an element that is written out term by term, in linear time. False for any other node.</summary>
    bool TryRead(Syntax node, Request request, out T element);
}
