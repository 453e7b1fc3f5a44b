using Cauchy.Algorithms;

namespace Cauchy.Formulas;

/// <summary>What a step has settled, if anything, or the row that rules out every continuation.</summary>
internal sealed record StepResult<T>(Approximation<T>? Next, Conflict? Conflict = null)
{
    /// <summary>Whether fewer rows exist than it wanted to look at.</summary>
    public bool IsShort { get; init; }

    /// <summary>The division that the ring cannot do, if the next coefficient needs one.</summary>
    public NotInvertibleException? Obstacle { get; init; }

    public bool IsStuck => Next is null && Conflict is null && Obstacle is null;
}

/// <summary>
/// The method of undetermined coefficients, for any equation. It takes the next few open coefficients, and measures the
/// effect of each on the rows. Random values for all open coefficients then show which rows are linear in those few and
/// free of the rest, and these rows are solved. That costs a little over one evaluation for each coefficient.
/// </summary>
internal sealed class LinearStep<T>(Residual<T> residual, Probes<T> probes)
{
    private const int LeastMargin = 4;

    // The search for a row that depends on the later coefficients ends this far past a multiple of their index.
    private const int FarthestMargin = 96;
    private const int FarthestMultiple = 4;

    // After so many searches in vain, as for A = A, they end much sooner.
    private const int MostVainSearches = 2;
    private const int NearMargin = 8;

    // One unknown may need later terms of another, but must not wait for ever while that one runs on.
    private const int MostLead = 16;

    // Where values are few, many are outside the domain of a function.
    private const int Draws = 12;

    private readonly Ring<T> ring = residual.Ring;
    private int vainSearches;

    /// <summary>How far past the index of a coefficient the row that settles it has lain, with some to spare.</summary>
    public int Margin { get; private set; } = LeastMargin;

    /// <summary>Tries so many further coefficients of each unknown.</summary>
    /// <exception cref="ArithmeticException">The equations have no value at most points.</exception>
    public StepResult<T> Take(Approximation<T> known, int width)
    {
        Place[] frontier = known.Frontier;
        Place[] places =
        [
            .. Enumerable
                .Range(0, width)
                .SelectMany(offset => frontier.Select(first => first with { Index = first.Index + offset }))
                .Where(place => known.IsOpen(place) && place.Index < known.Count + width + MostLead),
        ];
        int end = Math.Max(frontier.Max(first => first.Index), places.Max(place => place.Index) + 1);
        bool isAtStart = frontier.Any(first => known.IsFlat(first.Unknown));

        // Zeros are the cheapest values and in R the most accurate, but they may be a singular point.
        Sample? zeros = Attempt(() => Evaluate(known.Padded(end), end + Margin), mayFail: true);
        Window window = Survey(known, places, end, probes.Step(known, zeros?.Defects ?? [], looksAhead: !isAtStart));
        StepResult<T>? result = zeros is null ? null : Attempt(() => Solve(window, zeros), mayFail: true);
        if (result is null or { IsStuck: true })
            result = Draw(() => Solve(window, RandomSample(known, window.Rows, window.Step)));
        return result with { IsShort = window.Tests[0].End < window.Rows };
    }

    /// <summary>The value of a row that depends on no open coefficient, unless it has overflowed.</summary>
    public bool TryRow(Conflict row, Approximation<T> known, out T value)
    {
        Defect<T> defect = RandomSample(known, Math.Max(1, row.Row + 1), ring.One).Defects[row.Equation];
        value = defect[row.Row];
        return row.Row < defect.End;
    }

    /// <summary>
    /// Random points, with the rows up to the first in each equation that depends on more than the window.
    /// </summary>
    private Window Survey(Approximation<T> known, Place[] places, int end, T step)
    {
        List<Sample> tests;
        int[] reaches;
        for (; ; Margin *= 2)
        {
            int wanted = end + Margin;
            tests = Draw(() => Pair(wanted));
            Defect<T>[] differences = Differences(tests[0], tests[1]);
            reaches = Array.ConvertAll(differences, difference => difference.FirstNonzero);
            bool mayGoOn = Array.Exists(differences, difference => difference.IsZero && difference.End >= wanted);
            if (!mayGoOn)
                break;
            if (Margin < (vainSearches < MostVainSearches ? FarthestMargin + FarthestMultiple * end : NearMargin))
                continue;

            // An equation that depends on no later coefficient has little to say in its far rows.
            vainSearches++;
            reaches = Array.ConvertAll(differences, each => each.IsZero ? end + NearMargin : each.FirstNonzero);
            break;
        }

        bool isShort = tests[0].End < end + Margin && reaches.Max() >= tests[0].End;
        int count = isShort ? end + Margin : Math.Clamp(reaches.Max(), end, end + Margin);
        Margin = isShort ? Margin : count - end + LeastMargin;
        while (tests.Count < probes.Tests)
            tests.Add(Draw(() => RandomSample(known, count, step)));
        return new(known, places, step, tests, count);

        List<Sample> Pair(int count)
        {
            Sample first = RandomSample(known, count, step);
            Approximation<T> shared = known.With(places.Select(place => (place, first[place])));
            return [first, RandomSample(shared, count, step)];
        }
    }

    private StepResult<T> Solve(Window window, Sample origin)
    {
        (Approximation<T> known, Place[] places, T step, List<Sample> tests, int rows) = window;
        if (origin.End < rows)
            origin = Evaluate(origin.Point, rows);
        Defect<T>[][] effects = Array.ConvertAll(places, place =>
            Differences(Moved(origin, place, step, rows), origin)
        );
        var echelon = new Echelon<T>(ring, places.Length);
        for (int equation = 0; equation < origin.Defects.Length; equation++)
        {
            Defect<T>[] columns = Array.ConvertAll(effects, effect => effect[equation]);
            Defect<T>[] surprises = [.. tests.Select(test => Surprise(test, equation, columns))];
            if (AddRows(echelon, origin.Defects[equation], columns, surprises) is int row)
                return new(null, new Conflict(equation, row));
        }

        List<(Place, T)> settled = [];
        try
        {
            foreach ((int column, T steps) in echelon.Determined())
            {
                T start = origin[places[column]];
                T value = ring.Add(start, ring.Multiply(steps, step));
                settled.Add((places[column], ring.IsZero(start) ? value : probes.Tidy(value)));
            }
        }
        catch (NotInvertibleException error)
        {
            // Otherwise the next step meets it again, if that coefficient is needed.
            if (settled.Count == 0)
                return new(Next: null) { Obstacle = error };
        }

        return new(settled.Count > 0 ? known.With(settled) : null);

        // The defect at a test, less what it would be if it were linear in the window.
        Defect<T> Surprise(Sample test, int equation, Defect<T>[] columns)
        {
            Defect<T> rest = test.Defects[equation].Minus(origin.Defects[equation]);
            foreach ((Place place, Defect<T> column) in places.Zip(columns))
                rest = rest.Minus(column, ring.Divide(ring.Subtract(test[place], origin[place]), step));
            return rest;
        }
    }

    /// <summary>
    /// Adds the linear rows. If one before all others depends on nothing and is not zero, it returns that.
    /// </summary>
    private int? AddRows(Echelon<T> echelon, Defect<T> origin, Defect<T>[] columns, Defect<T>[] surprises)
    {
        Defect<T>[] all = [origin, .. columns, .. surprises];
        int firstOpen = all.Skip(1).Min(defect => defect.FirstNonzero);
        if (origin.FirstNonzero < firstOpen)
            return origin.FirstNonzero;
        int end = all.Min(defect => defect.End);
        for (int row = firstOpen; row < end; row++)
        {
            if (!Array.TrueForAll(surprises, surprise => surprise.IsZeroAt(row)))
                continue;

            // Noise must not lead a row.
            int last = Array.FindLastIndex(columns, column => !column.IsZeroAt(row));
            if (last >= 0)
                echelon.Add([.. columns.Select((column, i) => i <= last ? column[row] : ring.Zero), origin[row]]);
        }

        return null;
    }

    private static Defect<T>[] Differences(Sample a, Sample b) => [.. a.Defects.Zip(b.Defects, (x, y) => x.Minus(y))];

    private Sample Moved(Sample origin, Place place, T step, int rows)
    {
        T[][] point = [.. origin.Point];
        point[place.Unknown] = [.. point[place.Unknown]];
        point[place.Unknown][place.Index] = ring.Add(origin[place], step);
        return Evaluate(point, rows);
    }

    private Sample RandomSample(Approximation<T> known, int rows, T step)
    {
        T[][] point = known.Padded(rows + residual.Order + LeastMargin);
        foreach (Place first in known.Frontier)
        {
            for (int index = first.Index; index < point[first.Unknown].Length; index++)
            {
                if (known.IsOpen(first with { Index = index }))
                    point[first.Unknown][index] = ring.Multiply(probes.Next(), step);
            }
        }

        return Evaluate(point, rows);
    }

    private Sample Evaluate(T[][] point, int rows) => new(point, residual.At(point, rows));

    /// <summary>Each attempt has other random values.</summary>
    private TResult Draw<TResult>(Func<TResult> work)
        where TResult : class
    {
        for (int left = probes.AreFew ? Draws : 1; ; left--)
        {
            if (Attempt(work, mayFail: left > 1) is { } result)
                return result;
        }
    }

    private static TResult? Attempt<TResult>(Func<TResult> work, bool mayFail)
        where TResult : class
    {
        try
        {
            return work();
        }
        catch (ArithmeticException) when (mayFail)
        {
            return null;
        }
    }

    /// <summary>
    /// The coefficients that a step is after, how far it moves each, and the points and rows to test.
    /// </summary>
    private sealed record Window(Approximation<T> Known, Place[] Places, T Step, List<Sample> Tests, int Rows);

    /// <summary>A value for each coefficient of each unknown, and the defects there.</summary>
    private sealed record Sample(T[][] Point, Defect<T>[] Defects)
    {
        public int End => Defects.Min(defect => defect.End);

        public T this[Place place] => Point[place.Unknown][place.Index];
    }
}
