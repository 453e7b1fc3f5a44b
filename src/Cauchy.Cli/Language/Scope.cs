using System.Collections.Immutable;

namespace Cauchy.Cli;

/// <summary>
/// What a name stands for. It keeps the expression rather than a value, so that a series can be expanded further later, and
/// the names as they were, so that f = f + 1 works.
/// </summary>
internal sealed class Definition(Source source, Syntax syntax, Scope scope)
{
    public Source Source { get; } = source;

    public Syntax Syntax { get; } = syntax;

    public Scope Scope { get; } = scope;
}

/// <summary>The names that have been defined. Immutable.</summary>
internal sealed class Scope
{
    private readonly ImmutableDictionary<string, Definition>? definitions;

    private Scope(ImmutableDictionary<string, Definition>? definitions) => this.definitions = definitions;

    public static Scope Empty { get; } = new(null);

    public IEnumerable<string> Names => definitions?.Keys ?? [];

    public Definition? this[string name] => definitions?.GetValueOrDefault(name);

    public static bool IsName(string text) => text.Length > 0 && char.IsLetter(text[0]) && text.All(c => char.IsLetter(c) || char.IsAsciiDigit(c) || c == '_');

    public static void RequireFree(string name)
    {
        if (name == "O" || Functions<Rational>.Find(name) is not null) throw new FormatException($"{name} is a function, and cannot be defined. Choose another name.");
    }

    public Scope With(string name, Definition definition)
    {
        RequireFree(name);
        return new((definitions ?? []).SetItem(name, definition));
    }

    public Definition Parse(Source source, int start = 0) => new(source, source.Use(() => Parser.Parse(source.Text, name => this[name] is not null, start)), this);
}

/// <summary>Numbers from a file: a list where one is wanted, and otherwise the coefficients from x^<paramref name="offset"/> up.</summary>
internal sealed class CoefficientsSyntax(Syntax[] items, int offset = 0, int? precision = null) : Syntax(0, 0)
{
    public Syntax[] Items { get; } = items;

    public int Offset { get; } = offset;

    /// <summary>Given if the numbers are the known terms of a series.</summary>
    public int? Precision { get; } = precision;
}
