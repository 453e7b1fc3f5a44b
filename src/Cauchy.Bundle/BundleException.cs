using Microsoft.CodeAnalysis.Text;

namespace Cauchy.Bundle;

/// <summary>Says why a program cannot be bundled, in words for its author.</summary>
internal sealed class BundleException(string message) : Exception(message)
{
    public static void ThrowIfErrors(IEnumerable<Diagnostic> diagnostics, string heading)
    {
        Diagnostic[] errors = [.. diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error).Take(10)];
        if (errors.Length > 0)
            throw new BundleException($"{heading}\n{string.Join('\n', errors.Select(Describe))}");
    }

    public static BundleException At(SyntaxNode node, string message)
    {
        FileLinePositionSpan place = node.GetLocation().GetLineSpan();
        return new($"{place.Path}({place.StartLinePosition.Line + 1}): {message}");
    }

    // A bundle that fails is not written, so its line numbers alone would say nothing.
    private static string Describe(Diagnostic error)
    {
        if (error.Location.SourceTree?.GetText() is not { } text)
            return error.ToString();
        int place = error.Location.SourceSpan.Start;
        TextSpan line = text.Lines.GetLineFromPosition(place).Span;
        var excerpt = TextSpan.FromBounds(Math.Max(line.Start, place - 60), Math.Min(line.End, place + 60));
        return $"{error}\n    {text.ToString(excerpt).Trim()}";
    }
}
