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
        if (Unsafe.SizeOf<T>() == sizeof(uint) && !RuntimeHelpers.IsReferenceOrContainsReferences<T>() && Math.Min(rows, columns) >= Side
            && Processor.Widest != VectorWidth.Scalar)
        {
            fixed (uint* from = Spans.As<T, uint>(source[..(rows * columns)]), to = Spans.As<T, uint>(destination[..(rows * columns)])) CopyWords(
                from, rows, columns, to);
            return;
        }

        for (int i = 0; i < rows; i++)
        {
            ReadOnlySpan<T> row = source.Slice(i * columns, columns);
            for (int j = 0; j < row.Length; j++) destination[j * rows + i] = row[j];
        }
    }

    // In squares, of which the last in each direction overlaps the one before.
    [MethodImpl(Loop)]
    private static void CopyWords(uint* source, nint rows, nint columns, uint* destination)
    {
        for (nint i = 0; i < rows; i += Side)
        {
            for (nint j = 0, row = Math.Min(i, rows - Side); j < columns; j += Side)
            {
                nint column = Math.Min(j, columns - Side);
                uint* from = source + row * columns + column, to = destination + column * rows + row;
                Vector128<uint> a = Words128.Load(from), b = Words128.Load(from + columns), c = Words128.Load(from + 2 * columns), d = Words128.Load(from + 3 * columns);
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
