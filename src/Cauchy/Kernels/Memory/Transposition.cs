using System.Runtime.Intrinsics;

namespace Cauchy.Kernels;

/// <summary>Swaps the rows and the columns of a matrix.</summary>
internal static unsafe class Transposition
{
    private const int Side = 4;

    /// <summary>The spans must not overlap.</summary>
    [MethodImpl(Loop)]
    public static void Copy<T>(ReadOnlySpan<T> source, int rows, int columns, Span<T> destination)
    {
        bool isWord = Unsafe.SizeOf<T>() == sizeof(uint) && !RuntimeHelpers.IsReferenceOrContainsReferences<T>();
        if (isWord && Math.Min(rows, columns) >= Side && Processor.Widest != VectorWidth.Scalar)
        {
            int count = rows * columns;
            fixed (
                uint* from = Spans.As<T, uint>(source[..count]),
                    to = Spans.As<T, uint>(destination[..count])
            )
            {
                CopyWords(from, rows, columns, to);
            }
            return;
        }

        for (int i = 0; i < rows; i++)
        {
            ReadOnlySpan<T> row = source.Slice(i * columns, columns);
            for (int j = 0; j < row.Length; j++)
                destination[j * rows + i] = row[j];
        }
    }

    // In squares, of which the last in each direction overlaps the one before.
    [MethodImpl(Loop)]
    private static void CopyWords(uint* source, nint rows, nint columns, uint* destination)
    {
        for (nint i = 0; i < rows; i += Side)
        {
            nint row = Math.Min(i, rows - Side);
            for (nint j = 0; j < columns; j += Side)
            {
                nint column = Math.Min(j, columns - Side);
                uint* from = source + row * columns + column;
                uint* to = destination + column * rows + row;
                Vector128<uint> a = Words128.Load(from);
                Vector128<uint> b = Words128.Load(from + columns);
                Vector128<uint> c = Words128.Load(from + 2 * columns);
                Vector128<uint> d = Words128.Load(from + 3 * columns);
                Words128.Interleave(ref a, ref c);
                Words128.Interleave(ref b, ref d);
                Words128.Interleave(ref a, ref b);
                Words128.Interleave(ref c, ref d);
                Words128.Store(to, a);
                Words128.Store(to + rows, b);
                Words128.Store(to + 2 * rows, c);
                Words128.Store(to + 3 * rows, d);
            }
        }
    }
}
