namespace Cauchy.Formulas;

/// <summary>
/// The part c·x^d of a term, for one index after another. The factorials, binomials and powers in c are updated by
/// their ratio to the last ones, so that a hypergeometric term costs a few operations. Modulo a number they are kept as
/// residues, until a ratio has no inverse; from then on they are kept as fractions.
/// </summary>
internal sealed class MonomialTerm<T>
{
    // Past this many new factors, a factorial is computed afresh.
    private const int LongestStep = 256;

    private readonly Evaluator<T> evaluator;
    private readonly Ring<T> ring;
    private readonly Piece[] variables;
    private readonly Piece[] numbers;
    private readonly BoundIndex index;
    private List<Run> runs = [];
    private List<Run> next = [];
    private bool isExact;
    private Rational exact = 1;
    private T residue;

    public MonomialTerm(Evaluator<T> evaluator, List<Piece> pieces, BoundIndex index)
    {
        this.evaluator = evaluator;
        this.index = index;
        ring = evaluator.Ring;
        residue = ring.One;
        isExact = ring.Characteristic.IsZero;
        numbers = [.. pieces.Where(piece => piece.Basis.IsNumeric)];
        variables = [.. pieces.Where(piece => !piece.Basis.IsNumeric)];
    }

    /// <summary>The power of the variable, or null if it has a fraction in it.</summary>
    public BigInteger? Degree(Request request)
    {
        BigInteger? degree = BigInteger.Zero;
        foreach (Piece piece in variables)
            degree += piece.WholeExponent(evaluator, request);
        return degree;
    }

    /// <summary>Returns false if an exponent is a fraction.</summary>
    public bool TryCoefficient(Request request, out T coefficient)
    {
        coefficient = ring.One;
        if (numbers.Length == 0)
            return true;
        try
        {
            return TryCompute(request, out coefficient);
        }
        catch (ArithmeticException) when (!isExact)
        {
            isExact = true;
            runs.Clear();
            return TryCompute(request, out coefficient);
        }
    }

    private bool TryCompute(Request request, out T coefficient)
    {
        coefficient = ring.One;
        Rational exactRest = 1;
        T rest = ring.One;
        next.Clear();
        foreach (Piece piece in numbers)
        {
            if (piece.WholeExponent(evaluator, request) is not { } exponent)
                return false;
            try
            {
                if (TryAddRuns(piece, exponent, request))
                    continue;
                if (isExact)
                {
                    exactRest *= Ring.Rationals.Pow(evaluator.Number(piece.Basis, request), exponent, request.Token);
                }
                else
                {
                    rest = ring.Multiply(
                        rest,
                        ring.Pow(evaluator.Scalar(piece.Basis, request), exponent, request.Token)
                    );
                }
            }
            catch (Exception error) when (request.Blames(error, piece.Basis))
            {
                throw;
            }
        }

        if (next.Count > 0 || runs.Count > 0)
            Advance(request);
        coefficient = isExact ? evaluator.FromNumber(exact * exactRest) : ring.Multiply(residue, rest);
        return true;
    }

    /// <summary>Writes a piece as runs, if it is of a kind that can be updated.</summary>
    private bool TryAddRuns(Piece piece, BigInteger exponent, Request request)
    {
        if (
            piece.Basis is not NumberCallSyntax { Function.Name: var name, Arguments: var arguments }
            || !piece.HasFixedExponent(index)
        )
        {
            return false;
        }

        if (
            name is not ("factorial" or "pochhammer" or "binomial" or "catalan")
            || BigInteger.Abs(exponent) > LongestStep
        )
        {
            return false;
        }

        Rational a = evaluator.Number(arguments[0], request);
        Rational last = arguments.Length == 1 ? a : evaluator.Number(arguments[1], request);
        if (!Rational.IsInteger(last) || last < 0 || last > Limits.Length)
            return false;
        int k = (int)last.Numerator;
        int power = (int)exponent;
        bool isWhole = Rational.IsInteger(a) && a >= k && a <= Limits.Length;
        if (name == "factorial")
            next.Add(new(1, k, power));
        else if (name == "pochhammer")
            next.Add(new(a, k, power));
        else if (name == "catalan")
            next.AddRange([new(1, 2 * k, power), new(1, k, -power), new(2, k, -power)]);
        else if (isWhole)
            next.AddRange([new(1, (int)a.Numerator, power), new(1, k, -power), new(1, (int)a.Numerator - k, -power)]);
        else
            return false;
        return true;
    }

    private void Advance(Request request)
    {
        bool isStep = runs.Count == next.Count;
        for (int i = 0; isStep && i < runs.Count; i++)
            isStep = runs[i].Leads(next[i]);
        if (!isStep)
            (exact, residue) = (1, ring.One);

        BigInteger above = 1;
        BigInteger below = 1;
        for (int i = 0; i < next.Count; i++)
        {
            (Rational start, int length, int power) = next[i];
            int known = isStep ? runs[i].Length : 0;
            if (length == known)
                continue;
            Rational factors =
                length == known + 1
                    ? start + known
                    : evaluator.Tables(request).Rising(start + Math.Min(known, length), Math.Abs(length - known));
            bool multiplies = power > 0 == length > known;
            above *= BigMath.Pow(multiplies ? factors.Numerator : factors.Denominator, Math.Abs(power), request.Token);
            below *= BigMath.Pow(multiplies ? factors.Denominator : factors.Numerator, Math.Abs(power), request.Token);
        }

        if (below.IsZero)
            throw new DivideByZeroException("Division by zero.");
        if (isExact)
            exact *= new Rational(above, below);
        else
            residue = ring.Divide(ring.Multiply(residue, ring.FromInteger(above)), ring.FromInteger(below));
        (runs, next) = (next, runs);
    }

    /// <summary>The product start·(start + 1)··· of so many factors, to a power.</summary>
    private sealed record Run(Rational Start, int Length, int Power)
    {
        /// <summary>Factors are taken out again only where none of them is zero.</summary>
        public bool Leads(Run other) =>
            Start == other.Start
            && Power == other.Power
            && Math.Abs(other.Length - Length) <= LongestStep
            && (other.Length >= Length || Start > 0);
    }
}
