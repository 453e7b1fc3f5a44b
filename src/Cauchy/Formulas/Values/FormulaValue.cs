using System.Collections.ObjectModel;

namespace Cauchy.Formulas;

/// <summary>What a formula can be. Only an <see cref="Operand{T}"/> or a count goes on into arithmetic.</summary>
internal abstract class FormulaValue<T>
{
    public static implicit operator FormulaValue<T>(Polynomial<T> value) => new Expansion<T>(value);

    public static implicit operator FormulaValue<T>(PowerSeries<T> value) => new Expansion<T>(value);

    public static implicit operator FormulaValue<T>(LazySeries<T> value) => new LazyOperand<T>(value);

    public static implicit operator FormulaValue<T>(T[] items) => new ListValue<T>(items);

    /// <summary>The value as <see cref="FormulaResult{T}.Value"/> hands it out.</summary>
    public abstract object ToPublic();
}

/// <summary>A count, which is never a residue.</summary>
internal sealed class IntegerValue<T>(int count) : FormulaValue<T>
{
    public int Count { get; } = count;

    public override object ToPublic() => new BigInteger(Count);
}

internal sealed class ListValue<T>(T[] items) : FormulaValue<T>
{
    private readonly Expansion<T>? source;

    /// <summary>The first coefficients of a polynomial, which may know more about them.</summary>
    public ListValue(Expansion<T> polynomial, int count)
        : this(polynomial.Terms(0, count)) => source = polynomial;

    public T[] Items { get; } = items;

    /// <summary>The polynomial whose coefficients are the items.</summary>
    public Expansion<T> ToExpansion(Ring<T> ring) => source ?? ring.Polynomial<T>(Items);

    public override object ToPublic() => Array.AsReadOnly(Items);
}

/// <summary>Several polynomials with names.</summary>
internal sealed class PartsValue<T>(params (string Name, Polynomial<T> Polynomial)[] parts) : FormulaValue<T>
{
    public (string Name, Polynomial<T> Polynomial)[] Parts { get; } = parts;

    public override object ToPublic()
    {
        var byName = new OrderedDictionary<string, Polynomial<T>>();
        foreach ((string name, Polynomial<T> polynomial) in Parts)
            byName.Add(name, polynomial);
        return new ReadOnlyDictionary<string, Polynomial<T>>(byName);
    }
}

internal sealed class FactorsValue<T>(Factorization<T> factorization) : FormulaValue<T>
{
    public Factorization<T> Factorization { get; } = factorization;

    public override object ToPublic() => Factorization;
}
