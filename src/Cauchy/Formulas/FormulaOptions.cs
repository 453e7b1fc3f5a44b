namespace Cauchy;

/// <summary>How a formula is evaluated. Immutable.</summary>
public sealed class FormulaOptions
{
    internal const int UsualTerms = 10;

    private readonly int? terms;
    private readonly int? digits;
    private readonly string? variable;

    /// <summary>The most terms that a polynomial or a series can have.</summary>
    public static int MaxTerms => Limits.Length;

    /// <summary>
    /// The terms that a series must have, and past which a polynomial is cut. If it is null, an O(x^n) in the formula
    /// decides, and otherwise a series has 10 terms.
    /// </summary>
    /// <exception cref="ArgumentException">It is negative, or past <see cref="MaxTerms"/>.</exception>
    public int? Terms
    {
        get => terms;
        init => terms = value is int count ? Arguments.Count(count, nameof(value)) : null;
    }

    /// <summary>
    /// The significant digits of real or complex roots, which then come as <see cref="PolynomialRoot"/>. The formula
    /// must be <c>roots(f)</c> of an exact f, over the reals or the complex numbers; anything else is refused.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not from 1 to 10^7.</exception>
    public int? Digits
    {
        get => digits;
        init => digits = value is int count ? PolynomialRoot.CheckDigits(count, nameof(value)) : null;
    }

    /// <summary>
    /// The main variable; any other letter is then a part of the coefficients. If it is null, a formula in two letters
    /// takes the first of x, z, t and q that it has, and otherwise its first in the alphabet.
    /// </summary>
    /// <exception cref="ArgumentException">It is not one letter.</exception>
    public string? Variable
    {
        get => variable;
        init =>
            variable =
                value is null || (value is [char letter] && char.IsLetter(letter) && letter != 'O')
                    ? value
                    : throw new ArgumentException($"The variable must be one letter other than O, not '{value}'.");
    }

    /// <summary>Is told each stage of the work, in words for a person, such as "computing exp".</summary>
    public IProgress<string>? Progress { get; init; }
}
