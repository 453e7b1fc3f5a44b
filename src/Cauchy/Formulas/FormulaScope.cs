using System.Collections.Immutable;
using Cauchy.Formulas;
using static Cauchy.Arguments;

namespace Cauchy;

/// <summary>
/// The names that a formula can use. Immutable: each <c>With</c> gives a new scope in O(log n), and a formula keeps
/// the scope that it was parsed in.
/// </summary>
public sealed class FormulaScope
{
    private const string ReservedNames =
        " O exp log ln sqrt root sin cos tan asin atan sinh cosh tanh inv deriv integ compose revert laplace borel mset"
        + " pade trunc coeff quo rem gcd xgcd invmod powmod resultant disc roots factor degree poly eval chirpz"
        + " interpolate shift falling sum ";

    // Null while it is empty, so that a formula without names does not load the immutable collections.
    private readonly ImmutableDictionary<string, Formula>? formulas;

    private FormulaScope(ImmutableDictionary<string, Formula>? formulas) => this.formulas = formulas;

    /// <summary>The scope without names.</summary>
    public static FormulaScope Empty { get; } = new(null);

    internal IEnumerable<string> Names => formulas?.Keys ?? [];

    /// <summary>What a name stands for, or null if it is not bound.</summary>
    public Formula? Find(string name) => formulas?.GetValueOrDefault(name);

    /// <summary>
    /// Binds a name, in place of any earlier meaning. The formula is expanded as far as each use needs, and keeps its
    /// last value for the next use.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The name is that of a basic function such as exp, or is not a letter followed by letters, digits and
    /// underscores.
    /// </exception>
    public FormulaScope With(string name, Formula formula)
    {
        if (!Spelling.IsName(NotNull(name)))
            throw new ArgumentException($"'{name}' is not a name.", nameof(name));
        if (IsReserved(name))
            throw new ArgumentException(ReservedMessage(name), nameof(name));
        return new FormulaScope(
            (formulas ?? ImmutableDictionary<string, Formula>.Empty).SetItem(name, NotNull(formula))
        );
    }

    /// <summary>Binds a name to a polynomial, for formulas that are evaluated over its ring.</summary>
    /// <inheritdoc cref="With(string, Formula)" path="/exception"/>
    public FormulaScope With<T>(string name, Polynomial<T> polynomial) =>
        WithValue(name, NotNull(polynomial).Ring, new Expansion<T>(polynomial));

    /// <summary>Binds a name to a series, for formulas over its ring. Its precision counts as an O(x^n).</summary>
    /// <inheritdoc cref="With(string, Formula)" path="/exception"/>
    public FormulaScope With<T>(string name, PowerSeries<T> series) =>
        WithValue(name, NotNull(series).Ring, new Expansion<T>(series));

    /// <summary>Binds a name to a copy of a list, for formulas that are evaluated over this ring.</summary>
    /// <inheritdoc cref="With(string, Formula)" path="/exception"/>
    [OverloadResolutionPriority(1)]
    public FormulaScope With<T>(string name, Ring<T> ring, ReadOnlySpan<T> list) =>
        WithValue(name, NotNull(ring), new ListValue<T>(Import(ring, list)));

    /// <inheritdoc cref="With{T}(string, Ring{T}, ReadOnlySpan{T})"/>
    public FormulaScope With<T, TInteger>(string name, Ring<T> ring, ReadOnlySpan<TInteger> list)
        where TInteger : IBinaryInteger<TInteger> => With<T>(name, ring, FromIntegers(ring, list));

    /// <summary>A definition hides any other function, so that a new one never takes a name that was free.</summary>
    internal static bool IsReserved(string name) => ReservedNames.Contains($" {name} ", StringComparison.Ordinal);

    internal static string ReservedMessage(string name) =>
        $"{name} is a function, and cannot be defined. Choose another name.";

    internal bool Contains(string name) => Find(name) is not null;

    private FormulaScope WithValue<T>(string name, Ring<T> ring, FormulaValue<T> value) =>
        With(name, new Formula(new SourceSpan(""), new BoundSyntax(ring, value)));
}
