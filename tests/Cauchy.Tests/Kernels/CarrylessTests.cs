namespace Cauchy.Tests.Kernels;

/// <summary>
/// The kernels of characteristic 2 against shifts and sums: portable, at each width, and on a model of 512 bits.
/// </summary>
public sealed class CarrylessTests
{
    private const int Model = -1;

    public static TheoryData<int> Widths => [.. Enumerable.Range(Model, (int)Processor.Widest + 2)];

    [Fact]
    public void WordsMultiplyWithAndWithoutTheInstruction()
    {
        ulong[] words = [0, 1, ulong.MaxValue, 1UL << 63, .. Words(new Random(1), 30)];
        foreach ((ulong a, ulong b) in words.SelectMany(a => words.Select(b => (a, b))))
        {
            UInt128 expected = Times(a, b);
            var halves = System.Runtime.Intrinsics.Vector128.Create((ulong)expected, (ulong)(expected >> 64));
            Assert.Equal(halves, Carryless.Multiply(a, b));
            Assert.Equal(halves, Carryless.MultiplyByIntegers(a, b));
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void WindowsOfProductsAreRight(int width)
    {
        var random = new Random(width);
        var multiplier = new BitMultiplier(LoopsOf(width), new Execution(2, default));
        int longest = width == Model ? 140 : 3 * Thresholds.AdditiveTransform * multiplier.Loops.Width;
        for (int n = 1; n <= longest; n += 1 + random.Next(n / 2 + 1))
        {
            ulong[] a = Words(random, n);
            foreach (ulong[] b in (ulong[][])[a, Words(random, n), Words(random, 1 + random.Next(n))])
            {
                ulong[] expected = Product(a, b);
                foreach (int start in (int[])[0, random.Next(expected.Length)])
                {
                    var actual = new ulong[start == 0 ? expected.Length : 1 + random.Next(expected.Length - start)];
                    multiplier.Multiply(a, b, start, actual);
                    Assert.True(expected.AsSpan(start).StartsWith(actual), $"{n} by {b.Length}");
                    Array.Clear(actual);
                    multiplier.Loops.MultiplyByTransform(a, b, start, actual, new Execution(1, default));
                    Assert.True(expected.AsSpan(start).StartsWith(actual), $"{n} by {b.Length}, transformed");
                }
            }
        }
    }

    // The value modulo a random polynomial checks a product that is too long for the schoolbook method.
    [Fact]
    public void LongTransformsOnTwoThreadsAreRight()
    {
        var random = new Random(2);
        var m = new BinaryModulus(64, Words(random, 1)[0] | 1);
        ulong[] a = Words(random, 37_001);
        ulong[] b = Words(random, 29_000);
        var product = new ulong[a.Length + b.Length];
        new BitMultiplier(CarrylessLoops.For(Processor.Widest), new Execution(2, default)).Multiply(a, b, 0, product);
        Assert.Equal(m.Multiply(Residue(a), Residue(b)), Residue(product));

        ulong Residue(ulong[] words) => Enumerable.Reverse(words).Aggregate(0UL, (high, low) => m.Reduce(low, high));
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void RowOperationsAreRight(int width)
    {
        var random = new Random(width);
        CarrylessLoops loops = LoopsOf(width);
        for (int n = 1; n <= 24; n++)
        {
            ulong[] f = Words(random, n);
            ulong[] g = Words(random, n);
            ulong[] m = Words(random, 4);
            ulong[] sum = [.. g];
            loops.AddMultiple(f, m[0], sum);
            Assert.Equal(Row(m[0], 1), sum);
            if (n % loops.Width != 0)
                continue;

            ulong[] top = Product(Row(m[0], m[1]), [2])[..n];
            ulong[] bottom = Row(m[2], m[3]);
            loops.Apply(new WordMatrix(m[0], m[1], m[2], m[3]), f, g);
            Assert.Equal(top, f);
            Assert.Equal(bottom, g);

            ulong[] Row(ulong alpha, ulong beta) =>
                [.. Product(f, [alpha]).Zip(Product(g, [beta]), (u, v) => u ^ v).Take(n)];
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void FieldLoopsAreRight(int width)
    {
        var random = new Random(width);
        CarrylessLoops loops = LoopsOf(width);
        foreach (int k in (int[])[1, 2, 8, 17, 32, 33, 63, 64])
        {
            ulong tail = Words(random, 1)[0] >> (64 - k);
            var m = new BinaryModulus(k, tail);
            int n = 9 + random.Next(20);
            ulong[] a = [.. Words(random, n).Select(word => word >> (64 - k))];
            ulong[] b = [.. Words(random, n).Select(word => word >> (64 - k))];
            ulong[] products = [.. a.Zip(b, (u, v) => Times(u, v, k, tail))];
            var actual = new ulong[n];
            loops.MultiplyAdd(m, a, b, a, actual);
            Assert.Equal(products.Zip(a, (u, v) => u ^ v), actual);
            loops.MultiplyAdd(m, a, [b[0]], default, actual);
            Assert.Equal(a.Select(u => Times(u, b[0], k, tail)), actual);
            loops.Combine(m, a, b[1], b, a[2], actual);
            Assert.Equal(a.Zip(b, (u, v) => Times(u, b[1], k, tail) ^ Times(v, a[2], k, tail)), actual);
            Assert.Equal(products.Aggregate((u, v) => u ^ v), loops.Dot(m, a, b));

            int start = random.Next(n);
            loops.Product(m, a, b, start, actual);
            Assert.Equal(Product(a, b, k, tail)[start..(start + n)], actual);
            BitSlots.Multiply(new BitMultiplier(loops, default), m, a, b, start, actual);
            Assert.Equal(Product(a, b, k, tail)[start..(start + n)], actual);
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void ByteLoopsAreRight(int width)
    {
        ByteLoops loops = width == Model ? new ByteLoops<GfniModel, EightWords>() : ByteLoops.For((VectorWidth)width);
        var random = new Random(width);
        foreach ((int k, ulong tail) in ((int, ulong)[])[(8, 0x1B), (8, 0x1D), (5, 5), (2, 3)])
        {
            ByteFactor[] factors = ByteFactor.Tabulate(new BinaryModulus(k, tail));
            ulong[] a = [.. Enumerable.Range(0, 259).Select(i => (ulong)(i % factors.Length))];
            ulong[] b = [.. a.Select(_ => (ulong)random.Next(factors.Length))];
            var actual = new ulong[a.Length];
            for (ulong c = 0; c < (ulong)factors.Length; c += 1 + (ulong)random.Next(8))
            {
                loops.Combine(a, factors[c], b, factors[b[c]], actual);
                Assert.Equal(a.Zip(b, (u, v) => Times(u, c, k, tail) ^ Times(v, b[c], k, tail)), actual);
            }

            loops.Product(factors, a, b.AsSpan(0, 70), 13, actual);
            Assert.Equal(Product(a, b[..70], k, tail)[13..(13 + a.Length)], actual);
        }
    }

    private static CarrylessLoops LoopsOf(int width) =>
        width == Model ? new CarrylessLoops<CarrylessModel, EightWords>() : CarrylessLoops.For((VectorWidth)width);

    private static ulong[] Words(Random random, int count)
    {
        var words = new ulong[count];
        random.NextBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(words.AsSpan()));
        return words;
    }

    private static UInt128 Times(ulong a, ulong b)
    {
        UInt128 product = 0;
        for (; b != 0; b &= b - 1)
            product ^= (UInt128)a << BitOperations.TrailingZeroCount(b);
        return product;
    }

    private static ulong Times(ulong a, ulong b, int k, ulong tail)
    {
        UInt128 product = Times(a, b);
        while (product >> k != 0)
            product ^= (UInt128.One << k | tail) << ((int)UInt128.Log2(product) - k);
        return (ulong)product;
    }

    private static ulong[] Product(ulong[] a, ulong[] b)
    {
        var product = new ulong[a.Length + b.Length];
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < b.Length; j++)
            {
                var halves = Carryless.Multiply(a[i], b[j]);
                product[i + j] ^= halves[0];
                product[i + j + 1] ^= halves[1];
            }
        }
        return product;
    }

    private static ulong[] Product(ulong[] a, ulong[] b, int k, ulong tail)
    {
        var product = new ulong[a.Length + b.Length - 1];
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < b.Length; j++)
                product[i + j] ^= Times(a[i], b[j], k, tail);
        }
        return product;
    }
}
