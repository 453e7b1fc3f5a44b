using System.Globalization;
using System.Text.RegularExpressions;

namespace Cauchy.Formulas;

/// <summary>The names that rings are saved under, and the way back. A new kind of ring adds a case to each.</summary>
internal static partial class RingNames
{
    private const string ResiduePrefix = "Z/";

    /// <summary>The name in full. A ring's own <c>ToString</c> shortens a long modulus.</summary>
    public static string Of<T>(Ring<T> ring) =>
        ring.Residues is null
            ? ring.Nested?.FullName ?? ring.ToString()
            : ResiduePrefix + DecimalDigits.Of(ring.Modulus);

    /// <summary>The library's ring with this name and these elements, or null if there is none.</summary>
    public static Ring<T>? Find<T>(string name)
    {
        if (Ring.Tuned<T>() is { } only && Of(only) == name)
            return only;
        if (GaloisName().Match(name) is { Success: true } field)
            return Galois(field.Groups) as Ring<T>;
        return name.StartsWith(ResiduePrefix, StringComparison.Ordinal)
            ? Residues<T>(name.AsSpan(ResiduePrefix.Length))
            : null;
    }

    /// <summary>Null unless the parts of the name define a field.</summary>
    private static Ring<ulong>? Galois(GroupCollection parts)
    {
        var p = BigInteger.Parse(parts["p"].ValueSpan, CultureInfo.InvariantCulture);
        try
        {
            if (!parts["k"].Success)
                return Ring.Galois(p, 1);
            Ring<BigInteger> residues = Ring.ModBig(p);
            List<BigInteger> digits = [];
            for (BigInteger rest = Formula.Parse(parts["modulus"].Value).EvaluateInteger(); !rest.IsZero; rest /= p)
                digits.Add(rest % p);
            bool hasDegree = digits.Count - 1 == int.Parse(parts["k"].ValueSpan, CultureInfo.InvariantCulture);
            return hasDegree ? Ring.Galois(residues.Polynomial<BigInteger>([.. digits])) : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"^GF\((?<p>[0-9]{1,20})(\^(?<k>[0-9]{1,2}), (?<modulus>[0-9]{1,20}|0x[0-9a-f]{1,17}))?\)$")]
    private static partial Regex GaloisName();

    private static Ring<T>? Residues<T>(ReadOnlySpan<char> digits)
    {
        if (!BigInteger.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out BigInteger modulus))
            return null;
        object? ring = default(T) switch
        {
            _ when modulus < 2 => null,
            uint when modulus <= uint.MaxValue => Ring.Mod32((long)modulus),
            ulong when modulus <= ulong.MaxValue => Ring.Mod64((ulong)modulus),
            ulong when modulus - 1 == ulong.MaxValue => Ring.Wrapping64,
            BigInteger => Ring.ModBig(modulus),
            _ => null,
        };
        return (Ring<T>?)ring;
    }
}
