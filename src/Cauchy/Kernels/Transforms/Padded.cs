using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>
/// An operand of a transform: some known words followed by zeros, and the room in which to transform them. The words
/// lie elsewhere, or at the start of the room. The default value is no operand, and so are its parts.
/// </summary>
internal readonly unsafe struct Padded<TWord>(TWord* source, int known, TWord* room)
    where TWord : unmanaged
{
    public readonly TWord* Source = source;
    public readonly TWord* Room = room;
    public readonly int Known = known;

    public bool Exists => Room != null;

    public bool IsInPlace => Source == Room;

    public static void Copy(TWord* source, TWord* destination, int count)
    {
        if (source != destination)
            NativeMemory.Copy(source, destination, (nuint)count * (nuint)sizeof(TWord));
    }

    /// <summary>The same words, to be transformed further on in the room.</summary>
    [MethodImpl(Inline)]
    public Padded<TWord> Into(int offset) => Exists ? new(Source, Known, Room + offset) : default;

    /// <summary>Like <see cref="Into"/>, and safe from a transform in place that runs at the same time.</summary>
    public Padded<TWord> CopiedInto(int offset)
    {
        if (!Exists || !IsInPlace)
            return Into(offset);
        Copy(Source, Room + offset, Known);
        return Part(offset, Known);
    }

    /// <summary>Words that a pass has left in the room.</summary>
    [MethodImpl(Inline)]
    public Padded<TWord> Part(int offset, int length) => Exists ? new(Room + offset, length, Room + offset) : default;

    /// <summary>
    /// The words from <paramref name="start"/> on. If they run past the known ones, they are padded in the room.
    /// </summary>
    [MethodImpl(Inline)]
    public TWord* Row(int start, int length) =>
        start + length <= Known ? Source + start : Pad(start, length, Room + start);

    public Rows<TWord> Quarters(int quarter) =>
        new(Row(0, quarter), Row(quarter, quarter), Row(2 * quarter, quarter), Row(3 * quarter, quarter));

    public TWord* Pad(int start, int length, TWord* destination)
    {
        int present = Math.Clamp(Known - start, 0, length);
        Copy(Source + start, destination, present);
        NativeMemory.Clear(destination + present, (nuint)(length - present) * (nuint)sizeof(TWord));
        return destination;
    }
}
