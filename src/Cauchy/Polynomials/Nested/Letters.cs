namespace Cauchy.Nested;

/// <summary>Chooses letters so that each level of a nested ring has its own.</summary>
internal static class Letters
{
    private const string Usual = "yzwvutsrqpnmlkjhgfdcba";

    /// <summary>The letter of a polynomial over this ring: x, unless the ring's elements use that.</summary>
    public static string ForPolynomialsOver<T>(Ring<T> ring) => IsTaken(ring, "x") ? FirstFree(ring) : "x";

    public static string ForElementsOver<T>(Ring<T> ring, char? letter)
    {
        if (letter is not char given)
            return FirstFree(ring);
        if (!char.IsLetter(given) || given == 'O')
            throw new ArgumentException($"'{given}' cannot be the letter of a variable.", nameof(letter));
        return IsTaken(ring, $"{given}")
            ? throw new ArgumentException($"{ring} has the letter {given} already.", nameof(letter))
            : $"{given}";
    }

    private static string FirstFree<T>(Ring<T> ring) =>
        Usual.Select(letter => $"{letter}").FirstOrDefault(letter => !IsTaken(ring, letter))
        ?? throw new ArgumentException("Rings nested this deeply need their letters given.");

    private static bool IsTaken<T>(Ring<T> ring, string letter) => ring.Nested?.TryElementNamed(letter, out _) is true;
}
