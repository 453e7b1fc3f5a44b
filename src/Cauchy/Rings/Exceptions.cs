namespace Cauchy;

/// <summary>The result that was asked for does not exist in this ring. The message says why.</summary>
public class UndefinedResultException : ArithmeticException
{
    internal UndefinedResultException(string message)
        : base(message) { }
}

/// <summary>An operation had to divide by an element that has no inverse.</summary>
public sealed class NotInvertibleException : UndefinedResultException
{
    internal NotInvertibleException(string message, BigInteger? factor = null)
        : base(message) => Factor = factor;

    /// <summary>A proper factor of the modulus that the element shares, or null if none was found.</summary>
    public BigInteger? Factor { get; }
}
