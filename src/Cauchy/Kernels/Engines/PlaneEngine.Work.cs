namespace Cauchy.Kernels;

// What is done to each plane, and how threads share the planes.
internal abstract unsafe partial class PlaneEngine<T, TWord>
{
    private interface IPlaneWork
    {
        void Run(PrimeNtt<TWord> ntt, int plane, in Execution execution);
    }

    [MethodImpl(Inline)]
    private void RunPlanes<TWork>(TWork work, int length, in Execution execution)
        where TWork : struct, IPlaneWork
    {
        execution.Token.ThrowIfCancellationRequested();
        int i =
            primes.Length > 1 && execution.Shares(2L * length * primes.Length)
                ? SharePlanes(work, length, execution)
                : 0;
        for (; i < primes.Length; i++)
            work.Run(primes[i], i, execution);
    }

    /// <summary>
    /// Gives whole planes to the threads. Those left over are for all threads to share, if they are long enough.
    /// </summary>
    private int SharePlanes<TWork>(TWork work, int length, Execution execution)
        where TWork : struct, IPlaneWork
    {
        int count = execution.Shares(length) ? primes.Length - primes.Length % execution.Threads : primes.Length;
        Workers.For(count, execution.Threads, i => work.Run(primes[i], i, execution.Split(count)));
        return count;
    }

    /// <summary>
    /// Transforms <see cref="Source"/> if there is one; then sums products and transforms back if there are any.
    /// </summary>
    private struct Walk : IPlaneWork
    {
        public Operand Source;
        public Spectrum Data;
        public TWord** Factors;
        public TWord* Keep;
        public int Terms;

        [MethodImpl(Inline)]
        public readonly void Run(PrimeNtt<TWord> ntt, int plane, in Execution execution)
        {
            using RootTable table = ntt.TableFor(Data.Length);
            var sweep = new Sweep<TWord>(ntt, table, Data.Plane<TWord>(plane))
            {
                Forward = Terms == 0 || Factors[2 * plane * Terms] == Data.Plane<TWord>(plane),
                Inverse = Terms > 0,
                Left = Factors + 2 * plane * Terms,
                Right = Factors + (2 * plane + 1) * Terms,
                Terms = Terms,
                Keep = Keep,
                KeepFactor = ntt.ProductFactor,
                OpenLength = Terms > 0 ? Data.Length : 0,
            };
            sweep.Run(Source.Plane(plane, sweep.Data, execution), Source.Length, 0, Data.Length, 0, execution);
        }
    }

    private readonly struct ProductWork(Operand a, Operand b, Spectrum room, ProductShape shape) : IPlaneWork
    {
        [MethodImpl(Inline)]
        public void Run(PrimeNtt<TWord> ntt, int plane, in Execution execution)
        {
            if (b.IsWaiting)
            {
                RunWithRoom(ntt, plane, execution);
                return;
            }

            Run(ntt, plane, b.Plane(plane, null, execution), execution);
        }

        private void RunWithRoom(PrimeNtt<TWord> ntt, int plane, in Execution execution)
        {
            using var scratch = Scratch.Open();
            Run(ntt, plane, b.Plane(plane, scratch.Pointer<TWord>(b.Length), execution), execution);
        }

        [MethodImpl(Inline)]
        private void Run(PrimeNtt<TWord> ntt, int plane, TWord* right, in Execution execution)
        {
            TWord* data = room.Plane<TWord>(plane);
            Padded<TWord> left = new(a.Plane(plane, data, execution), a.Length, data);
            TruncatedProduct.Multiply(ntt, left, new(right, b.Length, null), shape, execution);
        }
    }

    private readonly struct PairWork(Spectrum a, Spectrum b, Pairing pairing, Spectrum data, Spectrum keep) : IPlaneWork
    {
        public void Run(PrimeNtt<TWord> ntt, int plane, in Execution execution)
        {
            using RootTable table = ntt.TableFor(b.Length);
            TWord* left = a.Plane<TWord>(plane);
            TWord* right = b.Plane<TWord>(plane);
            var sweep = new Sweep<TWord>(ntt, table, data.Plane<TWord>(plane))
            {
                Inverse = true,
                Left = &left,
                Right = &right,
                Terms = 1,
                Pairing = pairing,
                Keep = keep.Plane<TWord>(plane),
                KeepFactor = ntt.Unscale(2),
                OpenLength = data.Length,
            };
            sweep.Run(null, 0, 0, data.Length, 0, execution);
        }
    }

    /// <summary>x^(Length/2) is 1 in the lower half of a spectrum, and −1 in the upper.</summary>
    private readonly struct JoinWork(Spectrum low, Spectrum high, Spectrum sum) : IPlaneWork
    {
        public void Run(PrimeNtt<TWord> ntt, int plane, in Execution execution)
        {
            if (execution.Shares(sum.Length))
            {
                Share(this, ntt, plane, execution.Threads);
                return;
            }

            RunHalf(ntt, plane, 0);
            RunHalf(ntt, plane, 1);
        }

        private static void Share(JoinWork work, PrimeNtt<TWord> ntt, int plane, int threads) =>
            Workers.For(2, threads, i => work.RunHalf(ntt, plane, i));

        private void RunHalf(PrimeNtt<TWord> ntt, int plane, int index)
        {
            int half = sum.Length / 2;
            TWord* x = low.Plane<TWord>(plane) + index * half;
            TWord* y = high.Plane<TWord>(plane) + index * half;
            TWord* z = sum.Plane<TWord>(plane) + index * half;
            ntt.PassesFor(half).Fold(ntt.TableFor(2), x, y, z, half, 0, upper: index == 1);
        }
    }
}
