namespace Cauchy.Formulas;

/// <summary>
/// A sum over an index. Each term is split into c·x^d and its other factors, which decide the method. For n terms of
/// the result: none cost O(1) a term; powers of fixed series are one composition; F(c·x^d) costs n/d a term; and
/// growing products are updated. Any other term is evaluated as it stands.
/// </summary>
internal sealed class Summation<T>(Evaluator<T> evaluator, Request request)
{
    private readonly Ring<T> ring = evaluator.Ring;
    private T[] coefficients = [];
    private Operand<T>? others;

    // The first power that is not known.
    private int end = int.MaxValue;

    public Operand<T> Of(IndexedSyntax sum)
    {
        AddAll(sum, request);
        Polynomial<T> polynomial = new(ring, coefficients, request.Token);
        Expansion<T> known = evaluator.Tracked(end == int.MaxValue ? polynomial : polynomial.ToSeries(end));
        return others?.Plus(known, request) ?? known;
    }

    private void AddAll(IndexedSyntax sum, Request outer)
    {
        var walk = new IndexWalk<T>(evaluator, sum, outer);
        Request inner = walk.Request;
        if (walk.IsCut)
            end = Math.Min(end, inner.UsePrecision());
        if (sum.Body is IndexedSyntax { IsProduct: false } nested)
        {
            foreach (BigInteger _ in walk.Values())
                AddAll(nested, inner);
            return;
        }

        Func<bool>? tryAdd = evaluator.SplitsTerms ? Method(sum, walk) : () => false;
        foreach (BigInteger _ in tryAdd is null ? [] : walk.Values())
        {
            if (!tryAdd!())
                Add(evaluator.Evaluate(sum.Body, inner));
        }
    }

    /// <summary>What adds the present term if it can, or null if the whole sum has been added.</summary>
    private Func<bool>? Method(IndexedSyntax sum, IndexWalk<T> walk)
    {
        Request inner = walk.Request;
        List<Piece> pieces = Evaluator<T>.PiecesOf(sum.Body, inner);
        List<Piece> series = pieces.FindAll(piece => !evaluator.IsMonomial(piece, inner));
        var monomial = new MonomialTerm<T>(evaluator, pieces.FindAll(piece => !series.Contains(piece)), sum.Index);
        if (series.Count == 0)
            return () => TryAddMonomial(monomial, inner);
        if (end == int.MaxValue)
            return () => false;

        List<Piece> powers = pieces.FindAll(piece => !piece.Basis.IsNumeric || series.Contains(piece));
        bool isGeometric = powers.TrueForAll(piece =>
            !piece.Basis.Uses(sum.Index) && piece.HasLinearExponent(sum.Index)
        );
        if (isGeometric && !sum.Range.IsDivisors && TryCompose(powers, monomial, walk))
            return null;
        if (Dilation<T>.Match(evaluator, Piece.Join(series, sum.Body), sum.Index, inner) is { } dilation)
            return () => TryAddDilated(monomial, dilation, inner);

        Piece[] updated = [.. series.Where(piece => RunningProduct<T>.Takes(piece, sum.Index))];
        var running = new RunningProduct<T>(evaluator, updated, sum.Index);
        Syntax rest = Piece.Join(series.Except(updated), sum.Body);
        return () =>
            series.TrueForAll(piece => piece.WholeExponent(evaluator, inner) is not null)
            && TryAddProduct(monomial, running, rest, inner);
    }

    private bool TryAddMonomial(MonomialTerm<T> monomial, Request inner)
    {
        if (monomial.Degree(inner) is not { Sign: >= 0 } degree)
            return false;
        if (inner.Drops(degree))
            end = Math.Min(end, inner.UsePrecision());
        if (degree >= end)
            return true;
        if (!monomial.TryCoefficient(inner, out T coefficient))
            return false;
        int power = Limits.CheckLength(degree + 1) - 1;
        Reserve(power + 1);
        coefficients[power] = ring.Add(coefficients[power], coefficient);
        if (end < int.MaxValue)
            Limits.CheckBits(ring.BitsOf(coefficient) / 2.0, power);
        return true;
    }

    /// <summary>The sum of c(k)·f·g^k is f times the polynomial with those coefficients at g.</summary>
    private bool TryCompose(List<Piece> powers, MonomialTerm<T> monomial, IndexWalk<T> walk)
    {
        Request inner = walk.Request;
        BigInteger?[] ExponentsAt(BigInteger index)
        {
            walk.MoveTo(index);
            return [.. powers.Select(piece => piece.WholeExponent(evaluator, inner))];
        }

        BigInteger?[] first = ExponentsAt(walk.First);
        BigInteger?[] second = ExponentsAt(walk.First + 1);
        if (walk.Last <= walk.First || first.Contains(null) || second.Contains(null))
            return false;
        Operand<T>[] bases = [.. powers.Select(piece => evaluator.Evaluate(piece.Basis, inner))];
        if (ProductOf(i => second[i] - first[i]) is not Expansion<T> { Start: > 0 } ratio)
            return false;

        T[] weights = Algorithms.Poly.Padded(ring, [], (int)(walk.Last - walk.First + 1));
        foreach (BigInteger index in walk.Values())
        {
            if (!monomial.TryCoefficient(inner, out weights[(int)(index - walk.First)]))
                return false;
        }

        Operand<T> factor = ProductOf(i => first[i]);
        var polynomial = new Expansion<T>(new Polynomial<T>(ring, weights, inner.Token));
        bool isMonomial = ratio.IsPolynomial && ratio.End == ratio.Start + 1;
        Add(factor.Times(isMonomial ? AtMonomial() : polynomial.Compose(ratio.Below(end), inner), inner));
        return true;

        Expansion<T> AtMonomial()
        {
            T[] terms = Algorithms.Poly.Padded(ring, [], end);
            Spread.Add(ring.Until(inner.Token), polynomial, ring.One, ratio.At(ratio.Start), terms, ratio.Start);
            return new(new Polynomial<T>(ring, terms, inner.Token).ToSeries(end));
        }

        Operand<T> ProductOf(Func<int, BigInteger?> exponent) =>
            bases
                .Select((basis, i) => basis.ToThe(exponent(i)!.Value, inner))
                .Aggregate((product, power) => product.Times(power, inner));
    }

    private bool TryAddDilated(MonomialTerm<T> monomial, Dilation<T> dilation, Request inner)
    {
        if (
            monomial.Degree(inner) is not { Sign: >= 0 } shift
            || dilation.Argument.Degree(inner) is not { Sign: > 0 } step
        )
        {
            return false;
        }

        int count = (int)BigInteger.Max(0, (end - shift + step - 1) / step);
        if (dilation.Expand(Math.Max(1, count), inner) is not { } function)
            return false;
        if (count == 0)
            return true;
        if (!monomial.TryCoefficient(inner, out T weight) || !dilation.Argument.TryCoefficient(inner, out T ratio))
            return false;
        if (function.KnownEnd < count)
            end = (int)(shift + step * function.KnownEnd);
        Reserve(end);
        Spread.Add(
            ring.Until(inner.Token),
            function,
            weight,
            ratio,
            coefficients.AsSpan(Math.Min((int)shift, end), Math.Max(0, end - (int)shift)),
            (int)BigInteger.Min(step, Limits.Length)
        );
        return true;
    }

    private bool TryAddProduct(MonomialTerm<T> monomial, RunningProduct<T> running, Syntax rest, Request inner)
    {
        if (
            monomial.Degree(inner) is not { Sign: >= 0 } degree
            || degree >= end
            || !monomial.TryCoefficient(inner, out T weight)
        )
        {
            return false;
        }

        if (running.Advance(inner) is not { } product)
            return false;
        int shift = (int)degree;
        Request shorter = inner.AtMost(inner.UsePrecision() - shift);
        Operand<T> term = product.Shortened(end - shift).Times(evaluator.Evaluate(rest, shorter), shorter);
        if (term is not Expansion<T> { Pole: 0 } series)
        {
            Add(term.Times(new Expansion<T>(ring.X.Pow(shift) * weight), inner));
            return true;
        }

        end = (int)Math.Min(end, (long)series.KnownEnd + shift);
        Reserve(end);
        T[] terms = series.Terms(0, Math.Min(series.End, end - shift));
        ring.AddScaled(terms, weight, coefficients.AsSpan(shift, terms.Length));
        ring.Compact(coefficients.AsSpan(shift, terms.Length));
        return true;
    }

    private void Add(Operand<T> term)
    {
        if (term is Expansion<T> series && series.End > end)
            term = series.Below(end);
        others = others?.Plus(term, request) ?? term;
    }

    private void Reserve(int length)
    {
        if (length > coefficients.Length)
        {
            coefficients = Algorithms.Poly.Padded(
                ring,
                coefficients,
                Math.Max(length, Math.Min(2 * coefficients.Length, Math.Min(end, Limits.Length)))
            );
        }
    }
}

/// <summary>Adds the terms of a series at every d-th place.</summary>
internal static class Spread
{
    /// <summary>Adds weight·f(ratio·x^step), as far as the destination reaches.</summary>
    public static void Add<T>(Ring<T> ring, Expansion<T> f, T weight, T ratio, Span<T> destination, int step)
    {
        int count = destination.IsEmpty ? 0 : Math.Min(f.End, (destination.Length - 1) / step + 1);
        bool isScaled = !ring.AreEqual(ratio, ring.One);
        for (int j = 0; j < count; j++)
        {
            ring.CheckCancellation();
            T term = f.At(j);
            if (!ring.IsZero(term))
                destination[j * step] = ring.Add(destination[j * step], ring.Multiply(weight, term));
            if (isScaled)
                weight = ring.Multiply(weight, ratio);
        }
    }
}
