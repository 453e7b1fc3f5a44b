namespace Cauchy.Bundle.Writing;

/// <summary>A token of the output. If it names a symbol, its spelling is chosen last.</summary>
internal readonly record struct Piece(string Text, ISymbol? Symbol = null);
