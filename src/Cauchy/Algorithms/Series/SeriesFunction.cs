namespace Cauchy.Algorithms;

/// <summary>The elementary functions.</summary>
internal enum SeriesFunction
{
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Asin,
    Atan,
    Sinh,
    Cosh,
    Tanh,
}
