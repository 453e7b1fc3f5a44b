namespace Cauchy.Kernels;

/// <summary>Arrays for results, which are about to be overwritten.</summary>
internal static unsafe class Arrays
{
    [MethodImpl(Inline)]
    public static T[] Uninitialized<T>(int length)
    {
        if (length < 64)
            return new T[length];
        bool isHuge = (long)length * Unsafe.SizeOf<T>() > HugePages.Size;
        return isHuge ? Huge<T>(length) : GC.AllocateUninitializedArray<T>(length);
    }

    public static T[] CopyOf<T>(ReadOnlySpan<T> source)
    {
        T[] copy = Uninitialized<T>(source.Length);
        source.CopyTo(copy);
        return copy;
    }

    /// <summary>For code that has just found out its element type.</summary>
    [MethodImpl(Inline)]
    public static TTo[] As<TFrom, TTo>(TFrom[] array) => (TTo[])(object)array;

    private static T[] Huge<T>(int length)
    {
        long bytes = (long)length * Unsafe.SizeOf<T>();
        Limits.CheckMemory(bytes);
        T[] array = GC.AllocateUninitializedArray<T>(length);
        fixed (byte* start = &Spans.Start<T>(array))
        {
            HugePages.Advise(start, bytes);
        }
        return array;
    }
}
