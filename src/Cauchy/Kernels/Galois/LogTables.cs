namespace Cauchy.Kernels;

/// <summary>
/// Arithmetic in a small field of odd order, by logarithms to a generator g. A sum is a·(1 + b/a), from Zech's table of
/// log(1 + g^i). Zero has the logarithm 2n, for n units, and the tables reach far enough that it needs no branch.
/// </summary>
internal sealed unsafe class LogTables
{
    private readonly DigitModulus digits;
    private readonly int units;
    private readonly int[] logs;
    private readonly ushort[] powers;
    private readonly int[] zech;

    // The powers with their digits in separate fields of bits, where so many of them add up as integers.
    private readonly ulong[] spreadPowers;
    private readonly int fieldBits;
    private readonly int mostTerms;

    /// <summary>For an irreducible modulus, and an order of at most 2^16.</summary>
    public LogTables(DigitModulus digits, int order)
    {
        this.digits = digits;
        units = order - 1;
        fieldBits = 64 / digits.Degree;
        mostTerms = (int)(((1L << fieldBits) - 1) / (digits.Prime - 1));
        logs = new int[order];
        powers = new ushort[4 * units + 1];
        zech = new int[powers.Length];
        spreadPowers = new ulong[powers.Length];

        // No constant generates the units.
        ulong generator = digits.Prime;
        while (!TryListPowers(generator))
            generator++;
        Tabulate();
    }

    [MethodImpl(Inline)]
    public ulong Add(ulong a, ulong b)
    {
        int log = logs[a];
        return powers[log + zech[logs[b] - log + 2 * units]];
    }

    [MethodImpl(Inline)]
    public ulong Negate(ulong a) => powers[logs[a] + (units >> 1)];

    [MethodImpl(Inline)]
    public ulong Multiply(ulong a, ulong b) => powers[logs[a] + logs[b]];

    public ulong Invert(ulong a) => powers[units - logs[a]];

    /// <summary>The coefficients of a·b from <paramref name="start"/> on, by the schoolbook method.</summary>
    [MethodImpl(Loop)]
    public void Product(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, int start, Span<ulong> destination)
    {
        using var scratch = Scratch.Open();
        int* left = scratch.Pointer<int>(a.Length);
        int* reversed = scratch.Pointer<int>(b.Length);
        for (int i = 0; i < a.Length; i++)
            left[i] = logs[a[i]];
        for (int i = 0; i < b.Length; i++)
            reversed[b.Length - 1 - i] = logs[b[i]];
        for (int i = 0; i < destination.Length; i++)
        {
            int k = start + i;
            int first = Math.Max(0, k - b.Length + 1);
            destination[i] = Dot(
                left + first,
                reversed + (b.Length - 1 - k + first),
                Math.Min(a.Length, k + 1) - first
            );
        }
    }

    [MethodImpl(Loop)]
    private ulong Dot(int* a, int* b, int count)
    {
        if (count > mostTerms)
            return Add(Dot(a, b, count / 2), Dot(a + count / 2, b + count / 2, count - count / 2));
        ulong sum = 0;
        fixed (ulong* spread = spreadPowers)
        {
            for (nint i = 0; i < count; i++)
                sum += spread[(uint)(a[i] + b[i])];
        }
        return digits.JoinFields(sum, fieldBits);
    }

    private bool TryListPowers(ulong generator)
    {
        int count = 0;
        ulong power = 1;
        do
        {
            powers[count++] = (ushort)power;
            power = digits.Multiply(power, generator);
        } while (power != 1);
        return count == units;
    }

    private void Tabulate()
    {
        Span<uint> coefficients = stackalloc uint[digits.Degree];
        logs[0] = 2 * units;
        for (int i = 0; i < units; i++)
        {
            logs[powers[i]] = i;
            powers[units + i] = powers[i];
            digits.Split(powers[i], coefficients);
            for (int j = 0; j < coefficients.Length; j++)
                spreadPowers[i] |= (ulong)coefficients[j] << (j * fieldBits);
            spreadPowers[units + i] = spreadPowers[i];
        }

        // The first quarter is for a = 0, and the last for b = 0.
        for (int i = 0; i < units; i++)
        {
            zech[i] = i - 2 * units;
            zech[units + i] = logs[digits.Add(powers[i], 1)];
            zech[2 * units + i] = zech[units + i];
        }
    }
}
