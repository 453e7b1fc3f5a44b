namespace Cauchy.Kernels;

/// <summary>
/// Planes after an inverse transform, whose last layer may be left to whoever reads them. Point k of the result, times
/// <paramref name="Scale"/>, is plane[k] + <paramref name="Sign"/>·plane[k + <paramref name="Half"/>].
/// </summary>
/// <param name="Planes">The planes.</param>
/// <param name="Scale">A power of two.</param>
/// <param name="Half">Half the transform's length, or 0 if no layer is left.</param>
/// <param name="Sign">1 for the lower half of the result, −1 for the upper, and 0 if no layer is left.</param>
internal readonly record struct Outcome(Spectrum Planes, int Scale, int Half, int Sign);
