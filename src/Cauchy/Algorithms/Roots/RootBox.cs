namespace Cauchy.Algorithms;

/// <summary>Bounds on the real or the imaginary part of a root, and what everything between them rounds to.</summary>
internal readonly record struct RootPart(Rational Lower, Rational Upper, Rounded Value)
{
    public bool IsZero => Lower.Numerator.IsZero;

    public bool Meets(RootPart other) => Lower <= other.Upper && other.Lower <= Upper;
}

/// <summary>A root in a rectangle so small that both its parts are correctly rounded.</summary>
internal sealed class RootBox
{
    // Bits beyond those of the result: for the first try, and before an exact tie is suspected.
    private const int GuardBits = 8;
    private const int SuspiciousBits = 40;

    private readonly IsolatedRoot? root;
    private readonly Rounding rounding;

    /// <summary>A null root is zero.</summary>
    public RootBox(IsolatedRoot? root, int multiplicity, Rounding rounding)
    {
        this.root = root;
        this.rounding = rounding;
        Multiplicity = multiplicity;
        Enclose();
    }

    public int Multiplicity { get; }

    public RootPart Real { get; private set; }

    public RootPart Imaginary { get; private set; }

    public bool Meets(RootBox other) => Real.Meets(other.Real) && Imaginary.Meets(other.Imaginary);

    public void Shrink()
    {
        root?.Shrink();
        Enclose();
    }

    private void Enclose()
    {
        if (root is null)
            return;
        root.Shrink(root.Center.Log - rounding.Bits - GuardBits);
        Real = Enclose(root, isImaginary: false);
        if (!root.IsReal)
            Imaginary = Enclose(root, isImaginary: true);
    }

    private RootPart Enclose(IsolatedRoot disc, bool isImaginary)
    {
        CancellationToken token = disc.Lines.Function.Integers.Execution.Token;
        while (true)
        {
            Dyadic middle = isImaginary ? disc.Center.ImaginaryPart : disc.Center.RealPart;
            Rational lower = Rounding.Exactly(middle - disc.Radius);
            Rational upper = Rounding.Exactly(middle + disc.Radius);
            if (lower.Numerator.Sign != upper.Numerator.Sign)
            {
                if (disc.Lines.HasPart(disc, isImaginary, 0))
                    return default;
                disc.Shrink();
                continue;
            }

            Rounded below = rounding.Round(lower, token);
            Rounded above = rounding.Round(upper, token);
            if (below == above)
                return new(lower, upper, below);
            double logSuspicious = middle.Log - rounding.Bits - SuspiciousBits;
            if (disc.LogRadius > logSuspicious)
            {
                disc.Shrink(logSuspicious - 1);
                continue;
            }

            Rational tie = (rounding.Exactly(below, token) + rounding.Exactly(above, token)) / 2;
            if (disc.Lines.HasPart(disc, isImaginary, tie))
                return new(tie, tie, rounding.Round(tie, token));
            disc.Shrink();
        }
    }
}
