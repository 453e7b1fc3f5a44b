using Cauchy.Algorithms;

namespace Cauchy.Formulas;

// Chooses the precision of a request, and raises it when leading terms cancel.
internal sealed partial class Evaluator<T>
{
    // The search for terms that do not cancel gives up this far past the wanted precision.
    private const int MostLostTerms = 1024;

    // A series of so many terms is first tried with a few, and the last of those show how large its numbers get.
    private const int LongSeries = 1 << 20;
    private const int PilotTerms = 256;
    private const int PilotSample = 16;

    /// <summary>The answer to a whole formula.</summary>
    public FormulaValue<T> Answer(Request request, int? terms)
    {
        Syntax node = request.Formula.Syntax;
        Progress?.Report("computing");
        if (Compound(node, request) is { } compound)
            return compound;
        var frame = new Frame(request.Formula.Stride);
        Expansion<T> value = Settle(node, request, terms, FormulaOptions.UsualTerms, frame);
        if (terms is int count && !(value.Exact?.Degree < count))
            value = FirstTerms(value, count, node, request);
        value.RequireDigits();
        return frame.Grid == PowerGrid.Natural ? value : new PuiseuxOperand<T>(frame.Grid, value);
    }

    /// <summary>
    /// Exactly this many terms of a whole formula, from its lowest power if that is negative or a fraction.
    /// </summary>
    public PuiseuxOperand<T> ExpandPuiseux(Request request, int terms)
    {
        Syntax node = request.Formula.Syntax;
        var frame = new Frame(stride: 1);
        Expansion<T> value = FirstTerms(Settle(node, request, terms, 0, frame), terms, node, request);
        value.RequireDigits();
        return new PuiseuxOperand<T>(frame.Grid, value);
    }

    /// <summary>A whole formula, or null if it is a series that does not state its precision.</summary>
    public Expansion<T>? AsStated(Request request)
    {
        Expansion<T> value = Rise(request.Formula.Syntax, request, null, 0, null, out int? stated);
        return value.IsPolynomial || stated is not null ? value : null;
    }

    /// <summary>Exactly this many terms of a node.</summary>
    public PowerSeries<T> Expand(Syntax node, Request request, int terms)
    {
        Expansion<T> value = SeriesExpansion(node, request, terms);
        value.RequireDigits();
        return value.Series!;
    }

    /// <summary>Exactly this many terms of a node, with all that is known of them.</summary>
    public Expansion<T> SeriesExpansion(Syntax node, Request request, int terms) =>
        FirstTerms(Settle(node, request, terms), terms, node, request);

    /// <summary>
    /// The coefficients of x^0 to x^(terms − 1), in a node that may have other powers between and before.
    /// </summary>
    public Expansion<T> WholePowers(Syntax node, Request request, int terms)
    {
        var frame = new Frame(stride: 1);
        int steps = terms;
        Expansion<T> value = Settle(node, request, steps, frame: frame);

        // More terms may show a finer grid, on which it takes more again.
        while (frame.Grid.StepsIn(terms - frame.Grid.Offset) is int needed && needed > steps)
        {
            steps = needed;
            value = Settle(node, request, steps, frame: frame);
        }

        value = FirstTerms(value, frame.Grid.StepsIn(terms - frame.Grid.Offset), node, request);
        if (frame.Grid == PowerGrid.Natural)
            return value;
        var series = new PuiseuxSeries<T>(frame.Grid, value.Series!);
        return Tracked(Ring.Series<T>([.. Enumerable.Range(0, terms).Select(power => series[power])], terms));
    }

    public Expansion<T> PolynomialExpansion(Syntax node, Request request) =>
        Settle(node, request, null) is { IsPolynomial: true } value
            ? value
            : throw request.Error(
                node,
                "A polynomial is needed here, and this is a series. trunc(f, n) gives its first n terms."
            );

    /// <summary>The expansion of a node that must be a power series.</summary>
    public Expansion<T> Regular(Syntax node, Request request) => Regular(Evaluate(node, request), node, request);

    private static Expansion<T> Regular(Operand<T> value, Syntax node, Request request) =>
        value is Expansion<T> { Pole: 0 } regular
            ? regular
            : throw request.Mark(PuiseuxOperand<T>.Lift(value, request).Irregular(), node);

    private static Expansion<T> FirstTerms(Expansion<T> value, int terms, Syntax node, Request request)
    {
        Expansion<T> series = value.Below(terms);
        if (series.KnownEnd == terms)
            return series;
        string message = $"{terms} terms are needed, but the input determines only {series.KnownEnd}.";
        throw request.Mark(new UndefinedResultException(message), node);
    }

    /// <summary>Expands a node on its own, whatever precision its parent wants.</summary>
    /// <param name="node">The node.</param>
    /// <param name="parent">The request that it is a part of.</param>
    /// <param name="terms">The terms wanted. If it is null, an O(x^n) in the node decides.</param>
    /// <param name="otherwise">The terms wanted if there is no O(x^n) either.</param>
    /// <param name="frame">Takes the exponents of the terms. Without it, the node must be a power series.</param>
    private Expansion<T> Settle(Syntax node, Request parent, int? terms, int otherwise = 0, Frame? frame = null)
    {
        if (Ring.Fractions is not null && terms >= LongSeries)
            CheckGrowth(node, parent, terms.Value, frame);
        return Rise(node, parent, terms, otherwise, frame, out _);
    }

    /// <summary>Evaluates at a precision that rises until a series has the wanted terms, or gains no more.</summary>
    private Expansion<T> Rise(Syntax node, Request parent, int? terms, int otherwise, Frame? frame, out int? stated)
    {
        bool hasTerms = terms is not null;
        int wanted = terms ?? Math.Max(1, otherwise);
        int extra = 0;
        int reached = -1;
        stated = null;
        for (int round = 0; ; round++)
        {
            var notes = new PrecisionNotes();
            notes.NoteStated(stated);
            Request request = parent with
            {
                Form = OperandForm.Expansion,
                Precision = Limits.CheckLength(Math.Max(1L, (long)wanted + extra)),
                HasTerms = hasTerms,
                MayCut = hasTerms,
                Notes = notes,
            };
            Expansion<T>? value = Attempt(node, request, frame, mayRetry: extra < wanted + MostLostTerms);
            if (value is null)
                extra += Math.Max(1, Math.Min(wanted + extra, extra + 16));

            stated = notes.Stated;
            if (!hasTerms && notes.WasUsed && stated is int order && order != wanted)
            {
                wanted = order;
                reached = -1;
                continue;
            }

            if (value is null)
                continue;
            if (value.Series is not { } series || !notes.WasUsed)
                return value;
            bool isStated = !hasTerms && stated is not null;
            int needed = isStated && frame is not null ? frame.Grid.StepsIn(wanted - frame.Grid.Offset) : wanted;
            if (series.Precision >= needed)
                return isStated ? value : value.Below(wanted);

            bool isStalled = series.Precision <= reached;
            bool hasTriedEnough = stated is not null ? round > 2 : extra > wanted + MostLostTerms;
            if (isStalled && hasTriedEnough)
                return value;

            // Ask for what is missing, and for more each round, above all while that brings nothing.
            int doublings = Math.Min(round, isStalled ? 8 : 1);
            extra += (needed - series.Precision) << doublings;
            reached = series.Precision;
        }
    }

    /// <summary>The value, or null if so many terms cancelled that it takes a higher precision.</summary>
    private Expansion<T>? Attempt(Syntax node, Request request, Frame? frame, bool mayRetry)
    {
        try
        {
            return frame is null ? Regular(node, request) : Framed(node, request, frame);
        }
        catch (PrecisionLostException) when (mayRetry && request.Notes.WasUsed)
        {
            return null;
        }
    }

    /// <summary>A power series as it is, and any other value from its lowest power on.</summary>
    private Expansion<T> Framed(Syntax node, Request request, Frame frame)
    {
        Operand<T> value = Evaluate(node, request);
        (frame.Grid, Expansion<T> body) =
            value is Expansion<T> { Pole: 0 } regular && (regular.End == 0 || regular.Start % frame.Stride == 0)
                ? (PowerGrid.Natural, regular)
                : PuiseuxOperand<T>.Split(value, request);
        if (frame.Grid != PowerGrid.Natural && body.End == 0 && request.Notes is { WasUsed: true, Stated: null })
            throw request.Mark(new PrecisionLostException("Too few terms are known to tell where this starts."), node);
        if (frame.Stride == 1)
            return body;

        int period = frame.Grid.StepsIn(frame.Stride);
        if (Poly.Stride<T>(Ring, body.Terms(0, body.End), period) != period)
        {
            throw request.Mark(
                new UndefinedResultException($"Not all of its exponents are multiples of {frame.Stride}."),
                node
            );
        }

        frame.Grid = frame.Grid with { Step = frame.Stride };
        return PuiseuxOperand<T>.Gathered(body, period);
    }

    /// <summary>Where numbers grow, the first few terms show a hopeless request before it takes memory.</summary>
    private void CheckGrowth(Syntax node, Request parent, int terms, Frame? frame)
    {
        try
        {
            if (Rise(node, parent, PilotTerms, 0, frame, out _).Series is not { Precision: PilotTerms } pilot)
                return;
            Limits.CheckBits(pilot.ToArray()[^PilotSample..].Average(Ring.BitsOf), terms);
        }
        catch (PrecisionLostException)
        {
            // More terms may yet settle it.
        }
    }
}
