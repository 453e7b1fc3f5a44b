namespace Cauchy.Kernels;

/// <summary>
/// Products of polynomials over GF(2) in words: by the schoolbook method, then Karatsuba's, then an additive transform.
/// </summary>
internal readonly struct BitMultiplier(CarrylessLoops loops, Execution execution)
{
    // A transform of a lopsided product has more layers than those of its pieces.
    private const int MostLopsided = 8;

    public CarrylessLoops Loops => loops;

    private int LongestSchoolbook => Thresholds.CarrylessKaratsuba * loops.Width;

    public void CheckCancellation() => execution.Token.ThrowIfCancellationRequested();

    /// <summary>
    /// The words of a·b from <paramref name="start"/> on. The destination must not overlap an operand.
    /// </summary>
    [MethodImpl(Inline)]
    public void Multiply(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, int start, Span<ulong> destination)
    {
        if (start == 0 && destination.Length <= loops.Width)
            loops.MultiplyInRegisters(a, b, destination);
        else
            MultiplyWindow(a, b, start, destination);
    }

    [MethodImpl(Loop)]
    private void MultiplyWindow(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, int start, Span<ulong> destination)
    {
        int inside = a.IsEmpty || b.IsEmpty ? 0 : Math.Clamp(a.Length + b.Length - start, 0, destination.Length);
        if (inside < destination.Length)
            destination[inside..].Clear();
        if (inside == 0)
            return;
        a = a.Window(0, start + inside);
        b = b.Window(0, start + inside);
        int skipA = Math.Max(0, start - b.Length);
        int skipB = Math.Max(0, start - a.Length);
        start -= skipA + skipB;
        if (a.Length - skipA >= b.Length - skipB)
            MultiplyTrimmed(a[skipA..], b[skipB..], start, destination[..inside]);
        else
            MultiplyTrimmed(b[skipB..], a[skipA..], start, destination[..inside]);
    }

    /// <summary>For b no longer than a.</summary>
    [MethodImpl(Loop)]
    private void MultiplyTrimmed(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, int start, Span<ulong> destination)
    {
        int total = a.Length + b.Length;
        bool isShortHalf = b.Length <= Thresholds.LongestCarrylessWindow && 2 * destination.Length <= total + 2;
        if (b.Length <= LongestSchoolbook || isShortHalf)
        {
            loops.Multiply(a, b, start, destination);
            return;
        }

        CheckCancellation();
        if (a == b && start == 0 && destination.Length == total)
            BitSpans.Square(a, destination);
        else if (b.Length >= Thresholds.AdditiveTransform * loops.Width && a.Length / MostLopsided < b.Length)
            loops.MultiplyByTransform(a, b, start, destination, execution);
        else
            MultiplyInHalves(a, b, start, destination);
    }

    [MethodImpl(Loop)]
    private void MultiplyInHalves(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, int start, Span<ulong> destination)
    {
        using var scratch = Scratch.Open();
        int total = a.Length + b.Length;
        int half = (a.Length + 1) / 2;
        Span<ulong> product = destination.Length == total ? destination : scratch.Take<ulong>(total);
        Span<ulong> middle = scratch.Take<ulong>(Math.Min(2 * half, total - half));
        if (b.Length <= half)
        {
            Multiply(a[..half], b, 0, product);
            Multiply(a[half..], b, 0, middle);
        }
        else
        {
            Span<ulong> high = product[(2 * half)..];
            MultiplyTrimmed(a[..half], b[..half], 0, product[..(2 * half)]);
            MultiplyTrimmed(a[half..], b[half..], 0, high);
            MultiplyTrimmed(SumOfHalves(scratch, a, half), SumOfHalves(scratch, b, half), 0, middle);
            BitSpans.AddTo(product[..middle.Length], middle);
            BitSpans.AddTo(high, middle);
        }
        BitSpans.AddTo(middle, product[half..]);
        if (destination.Length < total)
            product.Slice(start, destination.Length).CopyTo(destination);
    }

    [MethodImpl(Inline)]
    private static Span<ulong> SumOfHalves(in Scratch scratch, ReadOnlySpan<ulong> a, int half)
    {
        Span<ulong> sum = scratch.Take<ulong>(half);
        BitSpans.Add(a[half..], a, sum);
        for (int i = a.Length - half; i < half; i++)
            sum[i] = a[i];
        return sum;
    }
}
