namespace Cauchy.Bundle;

/// <summary>Says why a program cannot be bundled, in words for its author.</summary>
internal sealed class BundleException(string message) : Exception(message)
{
    public static void ThrowIfErrors(IEnumerable<Diagnostic> diagnostics, string heading)
    {
        Diagnostic[] errors = [.. diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error).Take(10)];
        if (errors.Length > 0)
            throw new BundleException($"{heading}\n{string.Join<Diagnostic>('\n', errors)}");
    }

    public static BundleException At(SyntaxNode node, string message)
    {
        FileLinePositionSpan place = node.GetLocation().GetLineSpan();
        return new($"{place.Path}({place.StartLinePosition.Line + 1}): {message}");
    }
}
