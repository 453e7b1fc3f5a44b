namespace Cauchy.Cli;

/// <summary>The Galois field that --field and --field-poly choose.</summary>
internal sealed class FieldChoice
{
    private const int MostBits = 64;

    private readonly ulong prime;
    private readonly int degree;

    private FieldChoice(ulong prime, int degree, Ring<ulong> field)
    {
        this.prime = prime;
        this.degree = degree;
        Field = field;
    }

    public Ring<ulong> Field { get; }

    /// <summary>The order in a name such as GF(2^8), or any other text as it is.</summary>
    public static string OrderIn(string text) => text is ['G' or 'g', 'F' or 'f', '(', .., ')'] ? text[2..] : text;

    /// <summary>The field with this many elements, by its least primitive polynomial.</summary>
    public static FieldChoice OfOrder(BigInteger order, string prefix, CancellationToken token)
    {
        if (order > BigInteger.One << MostBits)
            throw new FormatException($"{prefix}field is past the limit of 2^64 elements.");
        int degree = MostBits;
        while (degree > 1 && BigInteger.Pow(NearestRoot(order, degree), degree) != order)
            degree--;
        BigInteger prime = degree == 1 ? order : NearestRoot(order, degree);
        try
        {
            return new FieldChoice((ulong)prime, degree, Ring.Galois(prime, degree, token));
        }
        catch (ArgumentException error)
        {
            throw new FormatException(
                $"{prefix}field takes a power of a prime, such as 2^8, and {order} is not one.",
                error
            );
        }
    }

    /// <summary>
    /// The field of the same order by a polynomial, or by the integer that has its coefficients as digits.
    /// </summary>
    public FieldChoice WithPolynomial(string text, string prefix, CancellationToken token)
    {
        Polynomial<ulong> modulus = Read(text, prefix, token);
        if (modulus.Degree != degree)
        {
            string found = modulus.Degree is >= 0 and <= 2 * MostBits ? $"{modulus}" : "this one";
            throw new FormatException(
                $"A field of {prime}^{degree} elements needs a polynomial of degree {degree}, and {found} is not one."
            );
        }

        return new FieldChoice(prime, degree, Ring.Galois(modulus, token));
    }

    private static BigInteger NearestRoot(BigInteger value, int degree) =>
        new(Math.Round(Math.Pow((double)value, 1.0 / degree)));

    private Polynomial<ulong> Read(string text, string prefix, CancellationToken token)
    {
        Ring<ulong> residues = Ring.Mod64(prime);
        try
        {
            Formula formula = Formula.Parse(text, null, token);
            if (formula.GetNames().Count == 0)
                return residues.Polynomial<ulong>([.. Digits(formula.EvaluateInteger(token))]);
            return formula.Evaluate(residues, null, token).Value as Polynomial<ulong>
                ?? throw new FormatException("This is neither.");
        }
        catch (Exception error) when (error is FormatException or ArithmeticException or ArgumentException)
        {
            string message = $"{prefix}field-poly takes a polynomial, or an integer such as 0x11b. {error.Message}";
            throw new InputException(message, SourceSpan.Of(error) ?? new SourceSpan(text));
        }
    }

    private IEnumerable<ulong> Digits(BigInteger value)
    {
        if (value.Sign < 0 || value.GetBitLength() > 4 * MostBits)
            throw new FormatException("This one is out of range.");
        for (; !value.IsZero; value /= prime)
            yield return (ulong)(value % prime);
    }
}
