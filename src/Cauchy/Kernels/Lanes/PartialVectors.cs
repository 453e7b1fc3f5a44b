using System.Runtime.Intrinsics;
#if NET10_0_OR_GREATER
using System.Runtime.Intrinsics.X86;
#endif

namespace Cauchy.Kernels;

/// <summary>
/// Loads and stores of vectors that stick out of their spans, so that a short operand needs no padded copy. They never
/// touch memory outside the span. AVX-512 has masks for them, from .NET 10 on; elsewhere they go word by word.
/// </summary>
internal static unsafe class PartialVectors<TVector, TWord>
    where TVector : unmanaged
    where TWord : unmanaged
{
    /// <summary>Whether a part costs about as much as a whole vector.</summary>
    public static bool AreFast
    {
        [MethodImpl(Inline)]
#if NET10_0_OR_GREATER
        get => sizeof(TVector) == sizeof(Vector512<uint>) && Avx512F.IsSupported;
#else
        get => false;
#endif
    }

    /// <summary>The words from the index on, which may be negative, with zeros for those outside [0, length).</summary>
    [MethodImpl(Inline)]
    public static TVector Load(TWord* source, int index, int length)
    {
#if NET10_0_OR_GREATER
        if (AreFast)
        {
            Vector512<uint> words = Avx512F.MaskLoad((uint*)(source + index), Inside(index, length), default);
            return Unsafe.BitCast<Vector512<uint>, TVector>(words);
        }
#endif
        return LoadEach(source, index, length);
    }

    /// <summary>Writes the lanes from the index on, as far as they lie below the length.</summary>
    [MethodImpl(Inline)]
    public static void Store(TWord* destination, int index, int length, TVector value)
    {
#if NET10_0_OR_GREATER
        if (AreFast)
        {
            Vector512<uint> words = Unsafe.BitCast<TVector, Vector512<uint>>(value);
            Avx512F.MaskStore((uint*)(destination + index), Inside(index, length), words);
            return;
        }
#endif
        StoreEach(destination, index, length, value);
    }

    [MethodImpl(Inline)]
    private static Vector512<uint> Inside(int index, int length)
    {
        int lanesPerWord = sizeof(TWord) / sizeof(uint);
        Vector512<uint> places = Vector512<uint>.Indices + Vector512.Create((uint)(index * lanesPerWord));
        return Vector512.LessThan(places, Vector512.Create((uint)(length * lanesPerWord)));
    }

    private static TVector LoadEach(TWord* source, int index, int length)
    {
        TVector value = default;
        for (int i = Math.Max(0, -index); i < Math.Min(sizeof(TVector) / sizeof(TWord), length - index); i++)
            ((TWord*)&value)[i] = source[index + i];
        return value;
    }

    private static void StoreEach(TWord* destination, int index, int length, TVector value)
    {
        for (int i = 0; i < Math.Min(sizeof(TVector) / sizeof(TWord), length - index); i++)
            destination[index + i] = ((TWord*)&value)[i];
    }
}
