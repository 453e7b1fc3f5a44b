using System.Runtime.CompilerServices;

namespace Cauchy.Cli;

/// <summary>The values that definitions have had over one ring. Without it, a chain of definitions could take exponential time.</summary>
internal sealed class Memo<T>
{
    private readonly ConditionalWeakTable<Definition, Entry> entries = [];

    /// <summary>A polynomial is valid for good, and a series under the conditions that it was computed in.</summary>
    public Remembered? Find(Definition definition, Func<(int, bool, bool)> conditions) =>
        Of(definition) is { Value: { } known } entry && (known.Value.Exact is not null || entry.Conditions == conditions()) ? known : null;

    public Remembered Keep(Definition definition, Remembered value, Func<(int, bool, bool)> conditions)
    {
        if (value.Value.Exact is null) Of(definition).Conditions = conditions();
        return Of(definition).Value = value;
    }

    public Rational Number(Definition definition, Func<Rational> compute) => Of(definition).Number ??= compute();

    public Result<T>? Compound(Definition definition, Func<Result<T>?> compute) => (Of(definition).Compound ??= new(compute())).Value;

    private Entry Of(Definition definition) => entries.GetValue(definition, _ => new Entry());

    internal sealed record Remembered(Operand<T> Value, string? Variable, int? StatedPrecision);

    private sealed class Entry
    {
        public Remembered? Value { get; set; }

        public (int, bool, bool) Conditions { get; set; }

        public Rational? Number { get; set; }

        public StrongBox<Result<T>?>? Compound { get; set; }
    }
}
