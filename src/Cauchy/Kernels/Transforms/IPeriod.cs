namespace Cauchy.Kernels;

/// <summary>
/// How many distinct twiddles a vector holds in one layer, as a type, so that the JIT compiles each layer apart.
/// </summary>
internal interface IPeriod
{
    static abstract int Value { get; }
}

internal readonly struct Period1 : IPeriod
{
    public static int Value => 1;
}

internal readonly struct Period2 : IPeriod
{
    public static int Value => 2;
}

internal readonly struct Period4 : IPeriod
{
    public static int Value => 4;
}

internal readonly struct Period8 : IPeriod
{
    public static int Value => 8;
}

internal readonly struct Period16 : IPeriod
{
    public static int Value => 16;
}
