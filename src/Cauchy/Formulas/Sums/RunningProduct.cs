namespace Cauchy.Formulas;

/// <summary>
/// The series in a term that follow from those of the last term: powers of a fixed series, and products whose range
/// grows with the index. A step multiplies or divides by the new factors alone, which takes O(n) for a short one.
/// </summary>
internal sealed class RunningProduct<T>(Evaluator<T> evaluator, Piece[] pieces, BoundIndex index)
{
    private readonly Operand<T>?[] bases = new Operand<T>?[pieces.Length];

    // For each piece: its exponent so far, or how many factors of its range have been taken.
    private readonly BigInteger[] taken = new BigInteger[pieces.Length];
    private Operand<T> value = evaluator.Constant(evaluator.Ring.One);

    public static bool Takes(Piece piece, BoundIndex index) =>
        !piece.Basis.Uses(index)
        || (
            piece.Basis
                is IndexedSyntax
                {
                    IsProduct: true,
                    Range: { IsFinite: true, IsDivisors: false, Conditions: [] }
                } product
            && !product.Body.Uses(index)
            && !product.Range.From!.Uses(index)
            && piece.HasFixedExponent(index)
        );

    /// <summary>The product at the present index, or null if it does not follow from the last one.</summary>
    public Operand<T>? Advance(Request request)
    {
        for (int i = 0; i < pieces.Length; i++)
        {
            if (pieces[i].WholeExponent(evaluator, request) is not { } exponent)
                return null;
            if (!pieces[i].Basis.Uses(index))
            {
                Multiply(bases[i] ??= evaluator.Evaluate(pieces[i].Basis, request), exponent - taken[i], request);
                taken[i] = exponent;
            }
            else if (!TryExtend(i, exponent, request))
            {
                return null;
            }
        }

        return value;
    }

    private bool TryExtend(int piece, BigInteger exponent, Request request)
    {
        var product = (IndexedSyntax)pieces[piece].Basis;
        var walk = new IndexWalk<T>(evaluator, product, request with { MayCut = false });
        BigInteger count = BigInteger.Max(0, walk.Last - walk.First + 1);
        Request inner = walk.Request with { MayCut = true };
        for (; taken[piece] < count; taken[piece]++)
        {
            walk.MoveTo(walk.First + taken[piece]);
            foreach (Factor factor in (product.Body as ProductSyntax)?.Factors ?? [new(product.Body, Divides: false)])
                Multiply(evaluator.Evaluate(factor.Syntax, inner), factor.Divides ? -exponent : exponent, inner);
        }

        return taken[piece] == count;
    }

    private void Multiply(Operand<T> basis, BigInteger exponent, Request request)
    {
        if (exponent.IsZero)
            return;
        Operand<T> power = BigInteger.Abs(exponent).IsOne ? basis : basis.ToThe(BigInteger.Abs(exponent), request);
        value = (exponent.Sign > 0 ? value.Times(power, request) : value.Over(power, request)).Shortened(
            request.UsePrecision()
        );
    }
}
