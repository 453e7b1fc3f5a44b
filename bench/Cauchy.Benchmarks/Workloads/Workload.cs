namespace Cauchy.Benchmarks;

/// <summary>An operation on fixed operands, and how to read its result as integers.</summary>
internal abstract class Workload
{
    public const ulong DigestPrime = (1UL << 61) - 1;
    private const int DigestBase = 1_000_003;

    public static Workload Of<TResult, T>(Func<TResult> run, Func<TResult, IEnumerable<T>> read)
        where T : INumberBase<T> => new Typed<TResult>(run, result => read(result).Select(BigInteger.CreateChecked));

    public static Workload Of<T>(Func<Polynomial<T>> run)
        where T : INumberBase<T> => Of(run, result => result.ToArray());

    public static Workload Of<T>(Func<PowerSeries<T>> run)
        where T : INumberBase<T> => Of(run, result => result.ToArray());

    public static Workload OfNumber<T>(Func<T> run)
        where T : INumberBase<T> => Of<T, T>(run, result => [result]);

    public abstract void Run(int times);

    /// <summary>A hash of the last result, as peers.cpp takes it.</summary>
    public BigInteger Digest()
    {
        BigInteger digest = 0;
        foreach (BigInteger value in Read().Reverse())
        {
            BigInteger residue = value % DigestPrime + DigestPrime;
            digest = (digest * DigestBase + residue) % DigestPrime;
        }

        return digest;
    }

    protected abstract IEnumerable<BigInteger> Read();

    private sealed class Typed<TResult>(Func<TResult> run, Func<TResult, IEnumerable<BigInteger>> read) : Workload
    {
        private TResult result = default!;

        public override void Run(int times)
        {
            for (int i = 0; i < times; i++)
                result = run();
        }

        protected override IEnumerable<BigInteger> Read() => read(result);
    }
}
