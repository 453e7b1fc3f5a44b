namespace Cauchy.Formulas;

/// <summary>How a function has taken an argument.</summary>
internal enum ArgumentUse
{
    /// <summary>All of it matters.</summary>
    Whole,

    /// <summary>The first terms of the result come from its first terms.</summary>
    Series,

    /// <summary>As <see cref="Series"/>, and each term on its own.</summary>
    Termwise,
}

/// <summary>An evaluated argument. A list is the polynomial with its items, and their count.</summary>
internal sealed record Argument<T>(Expansion<T> Value, ArgumentUse Use = ArgumentUse.Whole, int? Count = null);

/// <summary>
/// The arguments of one call by their index, so that it can be repeated without evaluating them again.
/// </summary>
internal sealed class CallArguments<T>
{
    public Dictionary<int, Argument<T>> Values { get; } = [];

    public Dictionary<int, BigInteger> Integers { get; private init; } = [];

    /// <summary>Whether the arguments were given beforehand.</summary>
    public bool IsRepeat { get; private init; }

    /// <summary>Whether the function has seen to exactness itself.</summary>
    public bool IsSettled { get; set; }

    /// <summary>Other values for the same call.</summary>
    public CallArguments<TOther> Select<TOther>(Func<Argument<T>, Expansion<TOther>> map)
    {
        var other = new CallArguments<TOther> { Integers = Integers, IsRepeat = true };
        foreach ((int index, Argument<T> argument) in Values)
            other.Values[index] = new(map(argument), argument.Use, argument.Count);
        return other;
    }
}
