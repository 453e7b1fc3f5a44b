namespace Cauchy.Kernels;

/// <summary>
/// The engine of a prime below 2^31 that has roots of unity of its own. <typeparamref name="T"/> is a residue in 32
/// bits.
/// </summary>
internal sealed unsafe class WordEngine<T>(WordNtt ntt) : PlaneEngine<T, uint>([ntt], keepsProducts: true)
{
    protected override bool ReadsInPlace => true;

    public override void Extend(ReadOnlySpan<T> coefficients, in Spectrum spectrum, in Execution execution)
    {
        int half = spectrum.Length / 2;
        int excess = coefficients.Length - half;
        ReadOnlySpan<uint> words = Spans.As<T, uint>(coefficients);
        uint* upper = spectrum.Plane<uint>(0) + half;
        if (excess > 0)
        {
            words[..half].CopyTo(new Span<uint>(upper, half));
            var wrapped = new Span<uint>(upper, excess);
            ModularSums<uint>.Subtract((uint)ntt.Prime.Value, words[..excess], words[half..], wrapped);
        }
        using RootTable table = ntt.TableFor(spectrum.Length);
        var sweep = new Sweep<uint>(ntt, table, upper) { Forward = true };
        fixed (uint* source = words)
        {
            sweep.Run(excess > 0 ? upper : source, Math.Min(half, words.Length), 0, half, 1, execution);
        }
    }

    /// <summary>The values at the powers of <see cref="PrimeNtt{TWord}.RootOfOrder"/>, in natural order.</summary>
    public void Fourier(ReadOnlySpan<T> source, Span<T> destination, in Execution execution)
    {
        using var scratch = Scratch.Open();
        Spectrum spectrum = Allocate(scratch, source.Length, 1)[0];
        Forward(source, spectrum, execution);
        uint* values = spectrum.Plane<uint>(0);
        ntt.PassesFor(source.Length).Scale(ntt.TableFor(2), values, 1, values, source.Length);
        BitReversal.Copy(new ReadOnlySpan<uint>(values, source.Length), Spans.As<T, uint>(destination));
    }

    protected override void Store(in Outcome outcome, int start, Span<T> destination, CancellationToken token)
    {
        uint* points = outcome.Planes.Plane<uint>(0) + start;
        fixed (uint* target = Spans.As<T, uint>(destination))
            ntt.Finish(points, outcome, ntt.Unscale(outcome.Scale), target, destination.Length);
    }
}
