namespace Cauchy.Formulas;

/// <summary>How a sum of terms departs from the usual text.</summary>
/// <param name="IsDescending">Whether the highest power comes first.</param>
/// <param name="NumberFormat">The format of the coefficients, or null for the one that reads back.</param>
/// <param name="Provider">The culture that goes with that format.</param>
internal readonly record struct TermStyle(
    bool IsDescending,
    string? NumberFormat = null,
    IFormatProvider? Provider = null
);
