using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>A span that a closure can capture: an array, scratch memory or pinned memory.</summary>
internal readonly unsafe struct Region<T>
{
    private readonly T[]? array;
    private readonly void* start;
    private readonly int length;

    public Region(void* start, int length)
    {
        this.start = start;
        this.length = length;
    }

    private Region(T[] array) => this.array = array;

    public Span<T> Span
    {
        [MethodImpl(Inline)]
        get => array ?? MemoryMarshal.CreateSpan(ref Unsafe.AsRef<T>(start), length);
    }

    public static implicit operator Region<T>(T[] array) => new(array);
}
