using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;
using Cauchy.Formulas;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// A parsed formula, such as <c>x/(exp(x) - 1)</c>, which can be evaluated over any ring. Immutable and thread-safe.
/// </summary>
/// <remarks>
/// Text that has no meaning throws <see cref="FormatException"/>, a value that does not exist in the ring
/// <see cref="ArithmeticException"/>, and a size past a limit <see cref="ArgumentException"/>. For each,
/// <see cref="SourceSpan.Of"/> gives the text at fault. An evaluation costs what its operations cost.
/// </remarks>
public sealed class Formula
{
    private static IReadOnlyList<FormulaFunction>? functions;

    // Without it, a chain of definitions could take exponential time. A race only repeats work.
    private volatile object? isCount;

    internal Formula(SourceSpan source, Syntax syntax, FormulaScope? scope = null)
    {
        Text = source;
        Syntax = syntax;
        Scope = scope ?? FormulaScope.Empty;
    }

    /// <summary>The functions that a formula can call, in the order of the manual.</summary>
    public static IReadOnlyList<FormulaFunction> Functions => functions ??= Array.AsReadOnly(Vocabulary.Describe());

    /// <summary>The text that the formula was parsed from. It is empty for a bound value.</summary>
    public SourceSpan Source => Text.Original;

    /// <summary>
    /// The ring that JSON from <see cref="ParseJson"/> names, such as Q or Z/7, or null. It does not limit the rings
    /// that the formula can be evaluated over.
    /// </summary>
    public string? StatedRing { get; internal init; }

    /// <summary>What the places in the tree refer to, which may be a transcript of the source.</summary>
    internal SourceSpan Text { get; }

    internal Syntax Syntax { get; }

    /// <summary>The 3 of "in powers of q^3".</summary>
    internal int Stride { get; private init; } = 1;

    /// <summary>The names of the series that its own equations determine.</summary>
    internal IEnumerable<string> Unknowns =>
        Syntax.Walk().OfType<SolutionSyntax>().SelectMany(solution => solution.System.Unknowns);

    /// <summary>The names as they were when it was parsed, so that f = f + 1 refers to the earlier f.</summary>
    internal FormulaScope Scope { get; }

    /// <summary>The <see cref="Memo{T}"/> from the last time that a name for this formula was evaluated.</summary>
    internal object? LastMemo { get; set; }

    /// <summary>Kept by <see cref="FreeLetters"/>. A race only repeats work.</summary>
    internal FreeLetter[]? Letters { get; set; }

    /// <summary>Parses a formula, with any wording around it. Without definitions, it takes linear time.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="scope">The names that it can use.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="FormatException">The text is not a formula.</exception>
    public static Formula Parse(
        string text,
        FormulaScope? scope = null,
        CancellationToken cancellationToken = default
    ) => Parse(new SourceSpan(text), scope, cancellationToken);

    /// <summary>Parses a part of a text, in linear time. Errors point into the whole text.</summary>
    /// <param name="source">The formula.</param>
    /// <param name="scope">The names that it can use.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="FormatException">The text is not a formula.</exception>
    public static Formula Parse(
        SourceSpan source,
        FormulaScope? scope = null,
        CancellationToken cancellationToken = default
    )
    {
        scope ??= FormulaScope.Empty;
        source = Dialects.Plain(NotNull(source), scope.Contains);
        if (Wording.IsPresent(source))
        {
            Syntax worded = Parser.ParseWorded(source, scope.Contains, out int stride, cancellationToken);
            return new Formula(source, worded, scope) { Stride = stride };
        }

        Syntax syntax = PartsSyntax.TryParse(source, cancellationToken)
            ?? Parser.Parse(source, scope.Contains, cancellationToken);
        return new Formula(source, syntax, scope);
    }

    /// <summary>
    /// Parses numbers that stand apart in a text, as in a table. They are a list where one is wanted, and otherwise
    /// ascending coefficients. It takes linear time.
    /// </summary>
    /// <param name="source">The text.</param>
    /// <param name="numbers">Where each number stands, counted from the start of <paramref name="source"/>.</param>
    /// <param name="lowestPower">The exponent that the first coefficient belongs to.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="FormatException">A number cannot be parsed.</exception>
    /// <exception cref="ArgumentException">A range lies outside the text, or the power is out of range.</exception>
    public static Formula ParseNumbers(
        SourceSpan source,
        ReadOnlySpan<Range> numbers,
        int lowestPower = 0,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(source);
        var items = new Syntax[numbers.Length];
        for (int i = 0; i < items.Length; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (int offset, int length) = numbers[i].GetOffsetAndLength(source.Length);
            int start = source.Start + offset;
            items[i] = Parser.ParseNumber(source, start, start + length, cancellationToken);
        }

        return new Formula(source, new CoefficientsSyntax(items, Count(lowestPower)));
    }

    /// <summary>Parses what <see cref="OutputFormat.Json"/> wrote, or any object with one list of numbers.</summary>
    /// <exception cref="FormatException">The text is no such object.</exception>
    public static Formula ParseJson(SourceSpan source, CancellationToken cancellationToken = default) =>
        JsonFormula.Parse(NotNull(source), cancellationToken);

    /// <summary>
    /// Expands the series that equations such as <c>A - A^3 = x</c> or <c>y' = 1 + y^2; y(0) = 0</c> define. For n
    /// terms, algebraic and differential equations take O(M(n) log n), and any other about n evaluations.
    /// </summary>
    /// <param name="ring">The ring of the coefficients.</param>
    /// <param name="equations">One for each unknown, and any conditions, between semicolons or line ends.</param>
    /// <param name="scope">The other names that they can use.</param>
    /// <param name="options">The number of terms, which is 10 by default.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The value of each unknown, in the order of the equations.</returns>
    public static IReadOnlyDictionary<string, FormulaResult<T>> Solve<T>(
        Ring<T> ring,
        string equations,
        FormulaScope? scope = null,
        FormulaOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        if (options?.Digits is not null)
            throw new FormatException(RootsFunction.OnlyRootsHaveDigits);
        var source = new SourceSpan(NotNull(equations));
        Formula system = ParseSystem(source, scope ?? FormulaScope.Empty, cancellationToken);
        int terms = options?.Terms ?? FormulaOptions.UsualTerms;
        var variables = Variables.Of(NotNull(ring), system, options, cancellationToken);
        var request = new Request(system, cancellationToken) { Letter = new(variables.Main) };
        if (variables.Second is not null)
            return new TwoVariables<T>(ring, variables, options).Solve(request, terms);
        var results = new OrderedDictionary<string, FormulaResult<T>>();
        var evaluator = new Evaluator<T>(ring, options?.Progress);
        foreach ((string name, FormulaValue<T> value) in Surds.Solve(evaluator, request, terms))
            results.Add(name, new FormulaResult<T>(ring, value, request));
        return new ReadOnlyDictionary<string, FormulaResult<T>>(results);
    }

    /// <summary>The names in the formula that are not functions: its variable, constants and bound names.</summary>
    public IReadOnlySet<string> GetNames() =>
        Syntax
            .Walk()
            .OfType<NameSyntax>()
            .Select(node => node.Name)
            .Where(name => Scope.Contains(name) || (name != "O" && FunctionTable<Rational>.Find(name) is null))
            .Except(Unknowns)
            .ToHashSet();

    /// <summary>
    /// The value over a ring: a polynomial while it can be, and otherwise a series or another kind. With two letters,
    /// its coefficients are polynomials in the second.
    /// </summary>
    public FormulaResult<T> Evaluate<T>(
        Ring<T> ring,
        FormulaOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var variables = Variables.Of(NotNull(ring), this, options, cancellationToken);
        var request = new Request(this, cancellationToken) { Letter = new(variables.Main) };
        if (variables.Second is not null)
            return new TwoVariables<T>(ring, variables, options).Evaluate(request);
        var evaluator = new Evaluator<T>(ring, options?.Progress);
        FormulaValue<T> value = options?.Digits is int digits
            ? RootsFunction.ToDigits(evaluator, request, digits)
            : Surds.Reach(evaluator, new AnswerGoal(request, options?.Terms));
        return new FormulaResult<T>(ring, value, request);
    }

    /// <summary>Exactly this many terms of the formula's power series, also when leading terms cancel.</summary>
    /// <exception cref="UndefinedResultException">It is no power series, or determines fewer terms.</exception>
    public PowerSeries<T> Expand<T>(Ring<T> ring, int terms, CancellationToken cancellationToken = default) =>
        (PowerSeries<T>)Reach(ring, new PowerSeriesGoal(new(this, cancellationToken), Count(terms)));

    /// <summary>
    /// Exactly this many terms of a series that may have negative or fractional powers. They count from the lowest
    /// power, or for a power series from the constant term.
    /// </summary>
    /// <exception cref="UndefinedResultException">It is no such series, or determines fewer terms.</exception>
    public PuiseuxSeries<T> ExpandPuiseux<T>(Ring<T> ring, int terms, CancellationToken cancellationToken = default) =>
        (PuiseuxSeries<T>)Reach(ring, new PuiseuxSeriesGoal(new(this, cancellationToken), Count(terms)));

    /// <summary>The value of a formula of numbers, operators and bound names, such as <c>10^9 + 7</c>.</summary>
    /// <exception cref="FormatException">It is not a whole number.</exception>
    public BigInteger EvaluateInteger(CancellationToken cancellationToken = default) =>
        new Evaluator<Rational>(Ring.Rationals).PlainInteger(new Request(this, cancellationToken));

    /// <summary>Gives the items if the formula is a list or came from <see cref="ParseNumbers"/>.</summary>
    /// <returns>False if it is another kind of value. An item that cannot be evaluated throws.</returns>
    public bool TryEvaluateList<T>(
        Ring<T> ring,
        [NotNullWhen(true)] out T[]? items,
        CancellationToken cancellationToken = default
    )
    {
        // The copy keeps a remembered list from being changed.
        items = (T[]?)new Evaluator<T>(NotNull(ring)).List(Syntax, new Request(this, cancellationToken))?.Clone();
        return items is not null;
    }

    /// <summary>An unknown may hide an earlier definition, but a file would have been read for nothing.</summary>
    internal static Formula ParseSystem(SourceSpan source, FormulaScope scope, CancellationToken token)
    {
        source = Dialects.Plain(source, scope.Contains);
        SolutionSyntax solution = Parser.ParseSystem(source, scope.Contains, token);
        string? hidden = Array.Find(solution.System.Unknowns, name => scope.Find(name)?.Source.FileName is not null);
        return hidden is null ? new(source, solution, scope) : throw source.Error($"{hidden} is defined twice.");
    }

    internal bool IsCount(Request user) =>
        (bool)(isCount ??= Evaluator<Rational>.IsCount(Syntax, user with { Formula = this }));

    private static object Reach<T>(Ring<T> ring, IGoal goal) =>
        Surds.Reach(new Evaluator<T>(NotNull(ring)), goal).ToPublic();
}
