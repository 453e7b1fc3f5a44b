namespace Cauchy.Algorithms;

/// <summary>The gcd of the coefficients of an integer polynomial.</summary>
internal static class Content
{
    /// <summary>The content, with the sign of the leading coefficient.</summary>
    public static BigInteger Of(Ring<BigInteger> integers, BigInteger[] a)
    {
        BigInteger content = 0;
        for (int i = a.Length - 1; i >= 0 && !content.IsOne; i--)
        {
            integers.CheckCancellation();
            content = BigMath.Gcd(a[i], content, integers.Execution.Token);
        }
        return a.Length > 0 && a[^1].Sign < 0 ? -content : content;
    }

    /// <summary>The primitive part, which has a positive leading coefficient.</summary>
    public static BigInteger[] Remove(Ring<BigInteger> integers, BigInteger[] a, out BigInteger content)
    {
        content = Of(integers, a);
        return content.IsOne || content.IsZero ? a : Poly.Divide(integers, a, content);
    }

    /// <summary>An upper bound on the base-2 logarithm of the Euclidean norm.</summary>
    public static double NormBits(BigInteger[] a)
    {
        double[] logs = Array.ConvertAll(a, value => BigInteger.Log(BigInteger.Abs(value), 2));
        double most = logs.Max();
        double relativeSquares = logs.Sum(log => double.Exp2(2 * (log - most)));
        return most + Math.Log2(relativeSquares) / 2 + 1e-6;
    }
}
