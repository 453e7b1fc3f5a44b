namespace Cauchy.Kernels;

/// <summary>
/// The layers of a transform in place. Each block of a layer is a residue modulo y^m − c, and a butterfly of radix r
/// splits it into r blocks, one for each r-th root of c. Block b of B has c = e^(±2πi·f/B), where the frequency f is b
/// with its digits reversed.
/// </summary>
internal readonly unsafe struct Layers(int[] radices)
{
    public int Count => radices.Length;

    public int this[int layer] => radices[layer];

    /// <summary>The blocks that enter a layer.</summary>
    public int Blocks(int layer)
    {
        int blocks = 1;
        for (int i = 0; i < layer; i++)
            blocks *= radices[i];
        return blocks;
    }

    [MethodImpl(Loop)]
    public int Frequency(int layer, int block)
    {
        int frequency = 0;
        for (int i = layer - 1; i >= 0; i--)
        {
            frequency = frequency * radices[i] + block % radices[i];
            block /= radices[i];
        }
        return frequency;
    }

    /// <summary>For each frequency, the block that has it on entering a layer.</summary>
    public int* Order(Plan plan, int layer)
    {
        int blocks = Blocks(layer);
        int* order = plan.Allocate<int>(blocks);
        for (int block = 0; block < blocks; block++)
            order[Frequency(layer, block)] = block;
        return order;
    }

    /// <summary>
    /// The roots of a layer, by block or else by frequency. The whole transform is modulo y^m − i^quarters, or its
    /// conjugate if the sign is negative.
    /// </summary>
    [MethodImpl(Loop)]
    public Complex* Roots(Plan plan, int layer, double sign, bool byBlock, int quarters = 0)
    {
        int blocks = Blocks(layer);
        int radix = radices[layer];
        Complex* roots = plan.Allocate<Complex>((long)blocks * (radix - 1));
        Complex* next = roots;
        for (int block = 0; block < blocks; block++)
        {
            long angle = 4L * (byBlock ? Frequency(layer, block) : block) + quarters;
            for (int j = 1; j < radix; j++)
                *next++ = Turns.Root(j * angle, 4L * blocks * radix, sign);
        }
        return roots;
    }
}
