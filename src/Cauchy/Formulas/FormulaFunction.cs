namespace Cauchy;

/// <summary>A function that formulas can call, as a help text lists it.</summary>
public sealed class FormulaFunction
{
    internal FormulaFunction(string name, string signature, string description)
    {
        Name = name;
        Signature = signature;
        Description = description;
    }

    /// <summary>The name, such as <c>gcd</c>.</summary>
    public string Name { get; }

    /// <summary>How a call is written, such as <c>gcd(f, g)</c>.</summary>
    public string Signature { get; }

    /// <summary>What it gives, in a few words.</summary>
    public string Description { get; }

    /// <summary>The signature.</summary>
    public override string ToString() => Signature;
}
