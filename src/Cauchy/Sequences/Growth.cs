namespace Cauchy;

/// <summary>How a sequence grows: a(n) ~ Constant·n^Power·Rate^n. Each number is right to within an ulp.</summary>
/// <param name="Constant">
/// The limit of a(n)/(n^Power·Rate^n). It is null if several roots lead together, so that this quotient oscillates: it
/// then stays bounded, and does not tend to zero. It is 0 for a sequence that ends.
/// </param>
/// <param name="Power">The exponent of n.</param>
/// <param name="Rate">The leading root, which may be negative; or the modulus of the leading roots.</param>
public readonly partial record struct Growth(double? Constant, int Power, double Rate);
