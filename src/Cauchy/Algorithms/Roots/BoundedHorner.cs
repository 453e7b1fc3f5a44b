namespace Cauchy.Algorithms;

/// <summary>
/// Values of an integer polynomial at complex points other than zero, to any absolute accuracy. Here and in the rest of
/// this folder, a name with "log" is a base-2 logarithm.
/// </summary>
internal sealed class BoundedHorner
{
    // Past this length of the point, products by transforms beat the limbs' schoolbook.
    private const int LongestLimbPoint = 64 * 150;

    // With fewer than one term in so many, powers of the point bridge the gaps.
    private const int Sparseness = 64;

    // A step in doubles errs by under 8·2^-53 of its partial sums; twice that covers the bound's own rounding.
    private const int LogStepError = -49;

    private readonly double[] logs;
    private readonly WideComplex[] rounded;
    private readonly LimbHorner limbs;
    private readonly bool isSparse;
    private BoundedHorner? derivative;

    public BoundedHorner(Ring<BigInteger> integers, BigInteger[] coefficients)
    {
        Integers = integers;
        Coefficients = coefficients;
        rounded = Array.ConvertAll(coefficients, value => new Dyadic(value, 0, 0).ToWide());
        logs = Array.ConvertAll(rounded, value => value.Log);
        limbs = new LimbHorner(coefficients, logs);
        isSparse = (long)coefficients.Count(value => !value.IsZero) * Sparseness < coefficients.Length;
    }

    /// <summary>The ring that carries the caller's token and threads.</summary>
    public Ring<BigInteger> Integers { get; }

    public BigInteger[] Coefficients { get; }

    public int Degree => Coefficients.Length - 1;

    public ReadOnlySpan<WideComplex> Rounded => rounded;

    public ReadOnlySpan<double> Logs => logs;

    // A race only repeats work.
    public BoundedHorner Derivative => derivative ??= new(Integers, Poly.Derivative(Integers, Coefficients));

    public double LogLargestTerm(double logPoint)
    {
        double largest = double.NegativeInfinity;
        for (int k = 0; k < logs.Length; k++)
            largest = Math.Max(largest, logs[k] + k * logPoint);
        return largest;
    }

    /// <summary>The value in doubles, with a running bound on its error.</summary>
    [MethodImpl(Loop)]
    public WideComplex Estimate(WideComplex point, out double logError)
    {
        var modulus = WideComplex.Of(double.Hypot(point.Real, point.Imaginary), 0, point.Exponent);
        WideComplex value = WideComplex.Zero;
        WideComplex partialSums = WideComplex.Zero;
        for (int k = Degree; k >= 0; k--)
        {
            value = value * point + rounded[k];
            partialSums = partialSums * modulus + value.Size;
        }

        logError = partialSums.Log + LogStepError;
        return value;
    }

    /// <summary>The value, off by at most 2^logTolerance.</summary>
    public Dyadic Evaluate(Dyadic point, double logTolerance)
    {
        Integers.CheckCancellation();
        if (Degree <= 0)
            return Degree < 0 ? default : new(Coefficients[0], 0, 0);
        double needed = Math.Max(1, LogLargestTerm(point.Log) - logTolerance + 1);
        Limits.CheckBits(needed);
        long bits = (long)Math.Ceiling(needed);
        if (bits < -LogStepError && point.Bits <= Dyadic.DoubleBits)
        {
            WideComplex value = Estimate(point.ToWide(), out double logError);
            if (logError + 1 <= logTolerance)
                return Dyadic.From(value);
        }

        return isSparse || point.Bits > LongestLimbPoint ? ByPowers(point, bits) : limbs.Evaluate(point, bits);
    }

    /// <summary>The sign at a real point that is no root.</summary>
    public int SignAt(Dyadic point)
    {
        if (point.IsZero)
            return Coefficients[0].Sign;
        double logLargest = LogLargestTerm(point.Log);
        for (long bits = point.Bits + 64; ; bits *= 2)
        {
            Dyadic value = Evaluate(point, logLargest - bits);
            if (value.Log > logLargest - bits + 1)
                return value.Real.Sign;
        }
    }

    private Dyadic ByPowers(Dyadic point, long bits)
    {
        // Each of n terms passes through under 4n roundings.
        long kept = bits + 2 * (long)Math.Log2(Coefficients.Length) + 8;
        var value = new Dyadic(Coefficients[^1], 0, 0);
        int reached = Degree;
        for (int k = Degree - 1; k >= 0; k--)
        {
            if (k > 0 && Coefficients[k].IsZero)
                continue;
            Integers.CheckCancellation();
            Dyadic product = value.Times(Power(point, reached - k, kept), Integers.Execution.Token);
            value = (product + new Dyadic(Coefficients[k], 0, 0)).Cut(kept);
            reached = k;
        }

        return value;
    }

    private Dyadic Power(Dyadic point, int exponent, long bits)
    {
        if (exponent == 1)
            return point;
        CancellationToken token = Integers.Execution.Token;
        Dyadic half = Power(point, exponent / 2, bits);
        Dyadic square = half.Times(half, token).Cut(bits);
        return exponent % 2 == 0 ? square : square.Times(point, token).Cut(bits);
    }
}
