using System.Runtime.InteropServices;

namespace Cauchy.Kernels;

/// <summary>
/// An operand of a transform: some known words followed by zeros, and the room in which to transform them. The words
/// lie elsewhere, or at the start of the room. An operand without room stays whole, as its own residue in every block
/// that is long enough for it. The default value is no operand, and so are its parts.
/// </summary>
internal readonly unsafe struct Padded<TWord>(TWord* source, int known, TWord* room)
    where TWord : unmanaged
{
    public readonly TWord* Source = source;
    public readonly TWord* Room = room;
    public readonly int Known = known;

    public bool Exists => Known > 0 || HasRoom;

    public bool HasRoom => Room != null;

    public bool NeedsRoom => Known > 0 && !HasRoom;

    public static void Copy(TWord* source, TWord* destination, int count)
    {
        if (source != destination)
            NativeMemory.Copy(source, destination, (nuint)count * (nuint)sizeof(TWord));
    }

    /// <summary>The same words, to be transformed further on in the room.</summary>
    [MethodImpl(Inline)]
    public Padded<TWord> Into(int offset) => HasRoom ? new(Source, Known, Room + offset) : this;

    /// <summary>The same words, with room for a block of this length if they have none.</summary>
    [MethodImpl(Inline)]
    public Padded<TWord> WithRoom(in Scratch scratch, int length) =>
        NeedsRoom ? new(Source, Known, scratch.Pointer<TWord>(length)) : this;

    /// <summary>The same words, safe from a transform of the other operand that runs at the same time.</summary>
    public Padded<TWord> ApartFrom(in Padded<TWord> other)
    {
        if (!HasRoom || Source != other.Room)
            return this;
        Copy(Source, Room, Known);
        return Part(0, Known);
    }

    /// <summary>Words that a pass has left in the room.</summary>
    [MethodImpl(Inline)]
    public Padded<TWord> Part(int offset, int length) => HasRoom ? new(Room + offset, length, Room + offset) : this;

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
