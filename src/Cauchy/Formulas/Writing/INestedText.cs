namespace Cauchy.Formulas;

/// <summary>Writes the elements of a ring that are themselves polynomials.</summary>
internal interface INestedText<in T>
{
    /// <summary>The element in the ring's own letter.</summary>
    string Text(T element, bool isLatex, CancellationToken token);
}
