using System.Globalization;

namespace Cauchy.Rings;

/// <summary>The names that rings are saved under, and the way back. A new kind of ring adds a case to each.</summary>
internal static class RingNames
{
    private const string ResiduePrefix = "Z/";

    /// <summary>The name in full. A ring's own <c>ToString</c> shortens a long modulus.</summary>
    public static string Of<T>(Ring<T> ring) =>
        ring.Residues is null ? ring.ToString() : ResiduePrefix + DecimalDigits.Of(ring.Modulus);

    /// <summary>The library's ring with this name and these elements, or null if there is none.</summary>
    public static Ring<T>? Find<T>(string name)
    {
        if (Ring.Tuned<T>() is { } only && Of(only) == name)
            return only;
        return name.StartsWith(ResiduePrefix, StringComparison.Ordinal)
            ? Residues<T>(name.AsSpan(ResiduePrefix.Length))
            : null;
    }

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
