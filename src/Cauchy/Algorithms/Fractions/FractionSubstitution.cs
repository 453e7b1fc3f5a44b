namespace Cauchy.Algorithms;

/// <summary>b^(n − 1)·f(a/b) for n coefficients of f, by halves, in O(M(N) log n) for a result of degree N.</summary>
internal sealed class FractionSubstitution<T>(Ring<T> ring, T[] a, T[] b)
{
    private readonly Dictionary<(T[] Basis, int Exponent), T[]> powers = [];

    public T[] Into(ReadOnlySpan<T> f)
    {
        if (f.Length == 1 || ring.Valuation(f) == f.Length)
            return Poly.Of(ring, f);
        int half = f.Length / 2;
        T[] low = Poly.Multiply(ring, Into(f[..half]), Power(b, f.Length - half));
        T[] high = Poly.Multiply(ring, Into(f[half..]), Power(a, half));
        return Poly.Add(ring, low, high);
    }

    private T[] Power(T[] basis, int exponent)
    {
        if (!powers.TryGetValue((basis, exponent), out T[]? power))
            powers[(basis, exponent)] = power = Poly.Pow(ring, basis, exponent);
        return power;
    }
}
