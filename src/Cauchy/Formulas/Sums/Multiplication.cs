using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>
/// A product over an index. Factors (1 ± x^d)^e are counted by their exponents. Other factors F(c·x^d)^e add to the
/// logarithmic derivative in n/d operations each, and all of these then take one exponential. The rest are multiplied
/// as a balanced tree.
/// </summary>
internal sealed class Multiplication<T>(Evaluator<T> evaluator, Request request)
{
    private readonly Ring<T> ring = evaluator.Ring.Until(request.Token);

    // Products of 2^k factors, from the largest down.
    private readonly Stack<(Operand<T> Value, int Count)> partial = [];
    private EulerProduct<T>? binomials;
    private T[]? slopes;

    // The first power that is not known, counted from the lowest.
    private int end = int.MaxValue;

    public Operand<T> Of(IndexedSyntax product)
    {
        MultiplyAll(product, request);
        Operand<T> value = evaluator.Constant(ring.One);
        if (end < int.MaxValue)
            value = evaluator.Tracked(Collected());
        foreach ((Operand<T> factor, _) in partial)
            value = Times(value, factor);
        return value;
    }

    private PowerSeries<T> Collected()
    {
        PowerSeries<T> product = binomials?.Expand(end, ref slopes) ?? ring.Series([ring.One], end);
        if (slopes is null || end < 2)
            return product;
        PowerSeries<T> logarithm = new PowerSeries<T>(ring, slopes[1..], 0, end - 1).Integral(request.Token);
        return product.Multiply(logarithm.Exp(request.Token), request.Token);
    }

    private void MultiplyAll(IndexedSyntax product, Request outer)
    {
        var walk = new IndexWalk<T>(evaluator, product, outer);
        Request inner = walk.Request;
        List<Piece> pieces = Evaluator<T>.PiecesOf(product.Body, inner);
        if (
            walk.IsCut
            || (outer.MayCut && walk.IsLong && pieces.Exists(piece => piece.Divides && !piece.Basis.IsNumeric))
        )
        {
            end = Math.Min(end, inner.UsePrecision());
        }

        if (product.Body is IndexedSyntax { IsProduct: true } nested)
        {
            foreach (BigInteger _ in walk.Values())
                MultiplyAll(nested, inner);
            return;
        }

        Dilated[]? factors = end < int.MaxValue && evaluator.SplitsTerms ? Match(pieces, product.Index, inner) : null;
        foreach (BigInteger _ in walk.Values())
        {
            if (factors is null || !TryCollect(factors, inner))
                Push(evaluator.Evaluate(product.Body, inner));
        }
    }

    private Dilated[]? Match(List<Piece> pieces, BoundIndex index, Request inner)
    {
        Dilation<T>?[] matches = [.. pieces.Select(piece => Dilation<T>.Match(evaluator, piece.Basis, index, inner))];
        return matches.Contains(null) ? null : [.. pieces.Select((piece, i) => new Dilated(piece, matches[i]!))];
    }

    /// <summary>Takes all the pieces of a factor, or none.</summary>
    private bool TryCollect(Dilated[] factors, Request inner)
    {
        foreach (Dilated factor in factors)
        {
            if (!TryRead(factor, inner))
                return false;
        }

        foreach (Dilated factor in factors)
        {
            if (factor.Step >= end)
                continue;
            if (factor.Function!.KnownEnd < (end - 1) / factor.Step + 1)
                end = factor.Function.KnownEnd * factor.Step;
            if (factor.Binomial is var (degree, isPlus))
            {
                (binomials ??= new(ring, end)).Multiply(
                    (long)degree * factor.Step,
                    isPlus,
                    (long)factor.Exponent.Numerator
                );
            }
            else
            {
                AddSlopes(factor);
            }
        }

        return true;
    }

    private bool TryRead(Dilated factor, Request inner)
    {
        if (factor.Dilation.Argument.Degree(inner) is not { Sign: > 0 } step)
            return false;
        factor.Step = (int)BigInteger.Min(step, end);
        Expansion<T>? function = factor.Dilation.Expand((end - 1) / Math.Max(1, factor.Step) + 1, inner);
        if (!ReferenceEquals(function, factor.Function))
        {
            factor.Function = function;
            factor.Slopes = null;
            factor.IsUnit = function is not null && ring.AreEqual(function.At(0), ring.One);
            factor.Degree =
                function?.Exact is { } polynomial && ring.CountNonzero(polynomial.ToArray(), 3) == 2
                    ? polynomial.Degree
                    : 0;
        }

        if (!factor.IsUnit || factor.Step >= end)
            return factor.IsUnit;
        if (!factor.Dilation.Argument.TryCoefficient(inner, out factor.Ratio))
            return false;
        factor.Exponent = factor.Piece.Exponent(evaluator, inner);
        factor.Binomial = BinomialOf(factor);
        return factor.Binomial is not null || (!ring.DividesExactly && Tables.HasUnits(ring, end));
    }

    /// <summary>The degree and the sign of F, if it is 1 ± x^d here and has a small whole exponent.</summary>
    private (int Degree, bool IsPlus)? BinomialOf(Dilated factor)
    {
        if (
            factor.Degree == 0
            || !Rational.IsInteger(factor.Exponent)
            || factor.Exponent.Numerator.GetBitLength() > EulerProduct<T>.ExponentBits
        )
        {
            return null;
        }

        T leading = factor.Function!.At(factor.Degree);
        if (!ring.AreEqual(factor.Ratio, ring.One))
            leading = ring.Multiply(leading, ring.Pow(factor.Ratio, factor.Degree));
        if (ring.AreEqual(leading, ring.Negate(ring.One)))
            return (factor.Degree, false);
        return ring.AreEqual(leading, ring.One) ? (factor.Degree, true) : null;
    }

    /// <summary>For g = F(c·x^d)^e, the series x·g′/g is e·d times x·F′/F at c·x^d.</summary>
    private void AddSlopes(Dilated factor)
    {
        int count = (end - 1) / factor.Step + 1;
        if (factor.Slopes is null || factor.Slopes.KnownEnd < count)
        {
            PowerSeries<T> f = factor.Function!.Below(count).Series!;
            factor.Slopes = f.Derivative(request.Token).Divide(f, request.Token) * ring.X;
        }

        slopes ??= Poly.Padded(ring, [], end);
        T weight = evaluator.FromNumber(factor.Exponent * factor.Step);
        Spread.Add(ring, factor.Slopes, weight, factor.Ratio, slopes.AsSpan(0, end), factor.Step);
    }

    private void Push(Operand<T> factor)
    {
        int count = 1;
        while (partial.TryPeek(out (Operand<T> Value, int Count) top) && top.Count == count)
        {
            factor = Times(partial.Pop().Value, factor);
            count *= 2;
        }

        partial.Push((factor, count));
    }

    private Operand<T> Times(Operand<T> a, Operand<T> b)
    {
        Operand<T> product = a.Times(b, request);
        if (end < int.MaxValue)
            return product.Shortened(end);
        bool isLong = request.MayCut && product is Expansion<T> { End: > Expansion<T>.ShortDegree };
        return isLong ? product.Shortened(request.UsePrecision()) : product;
    }

    /// <summary>A piece F(c·x^d)^e, and what it is at the present index.</summary>
    private sealed class Dilated(Piece piece, Dilation<T> dilation)
    {
        public readonly Piece Piece = piece;
        public readonly Dilation<T> Dilation = dilation;
        public Expansion<T>? Function;
        public Expansion<T>? Slopes;
        public bool IsUnit;

        /// <summary>The degree of F if it has two terms, and otherwise 0.</summary>
        public int Degree;
        public int Step;
        public T Ratio = default!;
        public Rational Exponent;
        public (int Degree, bool IsPlus)? Binomial;
    }
}
