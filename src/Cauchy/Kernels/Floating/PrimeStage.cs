namespace Cauchy.Kernels;

/// <summary>
/// Butterflies of any odd radix r, in r²/2 operations. Like the short odd ones, they pair the inputs j and r − j, but
/// read their cosines and sines from a table.
/// </summary>
internal sealed unsafe class PrimeStage<TLanes, TVector> : Stage
    where TLanes : struct, IComplexLanes<TVector>
    where TVector : unmanaged
{
    // For each two outputs, and in those for each pair of inputs: both cosines and both sines.
    private readonly double[] table;

    public PrimeStage(int radix)
    {
        Radix = radix;
        List<double> entries = [];
        for (int k = 1; 2 * k < radix; k += 2)
        {
            for (int j = 1; 2 * j < radix; j++)
            {
                Complex first = Turns.Root(j * k, radix, 1);
                Complex second = Turns.Root(j * (k + 1), radix, 1);
                entries.AddRange([first.Real, second.Real, first.Imaginary, second.Imaginary]);
            }
        }
        table = [.. entries];
    }

    [MethodImpl(Loop)]
    public override void Run(Strip source, Strip target, nint part = 0)
    {
        TVector* pairs = stackalloc TVector[Thresholds.LargestFourierRadix];
        for (nint block = 0; block < Blocks; block++)
        {
            Complex* roots = Roots == null ? null : Roots + (part * Blocks + block) * (Radix - 1);
            Complex* input = source.Start + (Order == null ? block : Order[block]) * Source.Step;
            Complex* output = target.Start + block * Target.Step;
            for (nint column = 0; column < Width; column += TLanes.Count)
            {
                TVector total = Pair(input + source.Clamp(column), roots, pairs);
                Complex* first = output + target.Clamp(column);
                TLanes.Store(first, total);
                Combine(pairs, first);
            }
        }
    }

    /// <summary>Writes input 0, and then each pair's sum and its turned difference. Returns the sum of all.</summary>
    [MethodImpl(Inline)]
    private TVector Pair(Complex* input, Complex* roots, TVector* pairs)
    {
        TVector turn = TLanes.Broadcast(-Sign, Sign);
        TVector total = TLanes.Load(input);
        *pairs++ = total;
        nint stride = Source.Stride;
        for (nint low = 1, high = Radix - 1; low < high; low++, high--)
        {
            TVector x = TLanes.Load(input + low * stride);
            TVector y = TLanes.Load(input + high * stride);
            if (roots != null)
            {
                x = TLanes.Times(x, roots + (low - 1));
                y = TLanes.Times(y, roots + (high - 1));
            }
            TVector sum = TLanes.Add(x, y);
            total = TLanes.Add(total, sum);
            *pairs++ = sum;
            *pairs++ = TLanes.Multiply(TLanes.Swap(TLanes.Subtract(x, y)), turn);
        }
        return total;
    }

    /// <summary>Writes all outputs but the first. The last two may be written twice.</summary>
    [MethodImpl(Loop)]
    private void Combine(TVector* pairs, Complex* output)
    {
        nint stride = Target.Stride;
        TVector* end = pairs + Radix;
        fixed (double* start = table)
        {
            double* weights = start;
            for (nint low = 1, high = Radix - 1; low < high; low += 2, high -= 2)
            {
                TVector even = *pairs;
                TVector nextEven = even;
                TVector odd = default;
                TVector nextOdd = default;
                for (TVector* pair = pairs + 1; pair < end; pair += 2, weights += 4)
                {
                    even = TLanes.MultiplyAdd(TLanes.Broadcast(weights[0]), pair[0], even);
                    nextEven = TLanes.MultiplyAdd(TLanes.Broadcast(weights[1]), pair[0], nextEven);
                    odd = TLanes.MultiplyAdd(TLanes.Broadcast(weights[2]), pair[1], odd);
                    nextOdd = TLanes.MultiplyAdd(TLanes.Broadcast(weights[3]), pair[1], nextOdd);
                }
                TLanes.Store(output + low * stride, TLanes.Add(even, odd));
                TLanes.Store(output + high * stride, TLanes.Subtract(even, odd));
                TLanes.Store(output + (low + 1) * stride, TLanes.Add(nextEven, nextOdd));
                TLanes.Store(output + (high - 1) * stride, TLanes.Subtract(nextEven, nextOdd));
            }
        }
    }
}
