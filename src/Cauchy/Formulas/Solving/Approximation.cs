using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>One coefficient of one unknown.</summary>
internal readonly record struct Place(int Unknown, int Index);

/// <summary>The coefficients of the unknowns that are settled so far. Immutable.</summary>
internal sealed class Approximation<T>
{
    private const int LatestTerms = 8;

    private readonly Ring<T> ring;
    private readonly T[][] prefixes;

    // Settled coefficients that lie past an open one.
    private readonly Dictionary<Place, T> scattered;

    public Approximation(Ring<T> ring, int unknowns)
        : this(ring, [.. Enumerable.Repeat<T[]>([], unknowns)], []) { }

    private Approximation(Ring<T> ring, T[][] prefixes, Dictionary<Place, T> scattered)
    {
        this.ring = ring;
        this.prefixes = prefixes;
        this.scattered = scattered;
    }

    /// <summary>The terms that all unknowns have.</summary>
    public int Count => prefixes.Min(prefix => prefix.Length);

    public bool HasGaps => scattered.Count > 0;

    /// <summary>The first open coefficient of each unknown.</summary>
    public Place[] Frontier => [.. prefixes.Select((prefix, unknown) => new Place(unknown, prefix.Length))];

    public T this[Place place] => prefixes[place.Unknown][place.Index];

    public bool IsOpen(Place place) => place.Index >= prefixes[place.Unknown].Length && !scattered.ContainsKey(place);

    /// <summary>Whether an unknown is a constant as far as it goes.</summary>
    public bool IsFlat(int unknown) => ring.Trim(prefixes[unknown]).Length <= 1;

    public bool IsZero(int unknown) => ring.Trim(prefixes[unknown]).IsEmpty;

    public Approximation<T> With(Place place, T value) => With([(place, value)]);

    public Approximation<T> With(IEnumerable<(Place Place, T Value)> settled)
    {
        var waiting = new Dictionary<Place, T>(scattered);
        foreach ((Place place, T value) in settled)
            waiting[place] = ring.Reduce(value);
        T[][] longer = Array.ConvertAll(Frontier, first =>
        {
            List<T> run = [];
            while (waiting.Remove(first with { Index = first.Index + run.Count }, out T? value))
                run.Add(value);
            return run.Count == 0 ? prefixes[first.Unknown] : [.. prefixes[first.Unknown], .. run];
        });
        return new(ring, longer, waiting);
    }

    /// <summary>With the next terms of each unknown, where there are no gaps.</summary>
    public Approximation<T> Extended(T[][] terms) =>
        new(ring, [.. prefixes.Select((prefix, unknown) => (T[])[.. prefix, .. terms[unknown]])], scattered);

    /// <summary>Without the last few terms of each unknown.</summary>
    public Approximation<T> Without(int count) =>
        new(ring, Array.ConvertAll(prefixes, prefix => prefix[..^count]), scattered);

    /// <summary>At least so many coefficients of each unknown, with zero for the open ones.</summary>
    public T[][] Padded(int length)
    {
        length = scattered.Keys.Select(place => place.Index + 1).Append(length).Max();
        T[][] point = Array.ConvertAll(prefixes, prefix => Poly.Padded(ring, prefix, Math.Max(length, prefix.Length)));
        foreach ((Place place, T value) in scattered)
            point[place.Unknown][place.Index] = value;
        return point;
    }

    /// <summary>Each unknown up to its first open coefficient.</summary>
    public PowerSeries<T>[] ToSeries() => Array.ConvertAll(prefixes, prefix => ring.Series<T>(prefix, prefix.Length));

    /// <summary>Throws if so many terms like the latest ones would be past the limit.</summary>
    public void CheckGrowth(int terms)
    {
        foreach (T[] prefix in prefixes)
            Limits.CheckBits(prefix.TakeLast(LatestTerms).Select(ring.BitsOf).DefaultIfEmpty().Average(), terms);
    }

    /// <summary>In R and C, the size of the largest coefficient.</summary>
    public double Largest() =>
        prefixes.SelectMany(prefix => prefix).Select(term => ring.Inexact!.ToComplex(term).Magnitude).Append(0).Max();
}
