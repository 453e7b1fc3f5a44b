namespace Cauchy.Kernels;

/// <summary>Arrays for results, which are about to be overwritten.</summary>
internal static class Arrays
{
    [MethodImpl(Inline)]
    public static T[] Uninitialized<T>(int length)
    {
        if (length < 64)
            return new T[length];
        if (length > 1 << 24)
            Limits.CheckMemory((long)length * Unsafe.SizeOf<T>());
        return GC.AllocateUninitializedArray<T>(length);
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
}
