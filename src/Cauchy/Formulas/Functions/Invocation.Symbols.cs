namespace Cauchy.Formulas;

// Arguments in symbols, and those that may be left out.
internal sealed partial class Invocation<T>
{
    private const int SmallCharacteristic = 1 << 12;

    /// <summary>For <see cref="FunctionRow{T}.OnSymbols"/>: what the variable stands for.</summary>
    public SymbolicOperand<T> Variable => (SymbolicOperand<T>)Request.Symbolic!;

    public bool Has(int index) => index < syntax.Arguments.Length;

    /// <summary>A polynomial at the argument with this index, or the polynomial itself.</summary>
    public Operand<T> At(Syntax polynomial, int? index) =>
        index is int at ? evaluator.Compose(polynomial, this[at], Request) : evaluator.Evaluate(polynomial, Request);

    public SymbolicOperand<T> Symbolic(int index) => evaluator.Symbolic(this[index], Request);

    /// <summary>The first argument at the second.</summary>
    public SymbolicOperand<T> SymbolicComposition() =>
        evaluator.Symbolic(this[0], Request with { Symbolic = Symbolic(1) });

    public SymbolicOperand<T> SymbolicReversion() => evaluator.SymbolicReversion(this[0], Request);

    /// <summary>The argument as a quotient of polynomials in lowest terms.</summary>
    public RationalFunction<T> Fraction(int index)
    {
        try
        {
            SymbolicOperand<T> f = evaluator.Symbolic(this[index], Request, mostDegree: null);
            return f.Algebra.AsRational(f.Value)!;
        }
        catch (NotSymbolicException)
        {
            throw Error(index, "A quotient of polynomials is needed here. pade(f, m, n) gives one near a series.");
        }
    }

    /// <summary>A far coefficient of the argument, if a recurrence from its formula reaches it.</summary>
    /// <exception cref="ArithmeticException">The recurrence does not, and the series cannot either.</exception>
    public bool TryFarCoefficient(int index, BigInteger farIndex, out T coefficient)
    {
        var far = new FarCoefficient<T>(evaluator, Request, farIndex);
        if (far.TryFind(this[index], out coefficient))
            return true;
        if (farIndex < Limits.Length)
            return false;

        // No series follows that would show a fault in the formula, or a square root that has to be adjoined.
        // In a small characteristic, the fault may be a division by that.
        bool isSmall = far.Obstacle is null && Ring.Characteristic < SmallCharacteristic;
        evaluator.Expand(this[index], Request, isSmall ? (int)Ring.Characteristic + 1 : 1);
        return far.Obstacle is { } obstacle ? throw obstacle : false;
    }
}
