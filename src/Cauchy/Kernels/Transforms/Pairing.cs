namespace Cauchy.Kernels;

/// <summary>Which product of two spectra a sweep takes.</summary>
internal enum Pairing
{
    /// <summary>a(x)·b(x).</summary>
    Pointwise,

    /// <summary>Twice the even part of a(x)·b(−x), which has half the length.</summary>
    EvenPart,

    /// <summary>Twice its odd part.</summary>
    OddPart,

    /// <summary>a(x²)·b(x), where a has half the length.</summary>
    Spread,
}
