namespace Cauchy.Cli;

/// <summary>The whole language over one ring: the library's arithmetic, with names, lists and functions.</summary>
internal sealed class Calculator<T>(Ring<T> ring, Memo<T> memo, Progress progress, CancellationToken token) : Evaluator<T>(ring, token)
{
    private const int UsualTerms = 10;

    public Scope Scope { get; private set; } = Scope.Empty;

    public Progress Progress { get; } = progress;

    /// <summary>The answer to a whole expression.</summary>
    public Result<T> Answer(Definition definition, int? terms) => Within(definition, () =>
    {
        Progress.Stage = "computing";
        if (Compound(definition.Syntax) is { } compound) return compound;
        Operand<T> value = Settle(definition.Syntax, terms, UsualTerms);
        return terms is not int count || value.Exact?.Degree < count ? value : Known(value, count, definition.Syntax);
    });

    /// <summary>Exactly this many terms of an expression.</summary>
    public PowerSeries<T> Expand(Syntax node, int terms) => Known(Settle(node, terms), terms, node);

    /// <summary>Evaluates in the text and with the names of a definition.</summary>
    public TResult Within<TResult>(Definition definition, Func<TResult> work)
    {
        (Scope outer, Scope) = (Scope, definition.Scope);
        try
        {
            return definition.Source.Use(work);
        }
        finally
        {
            Scope = outer;
        }
    }

    public Polynomial<T> Polynomial(Syntax node) =>
        Settle(node, null).Exact ?? throw node.Error("A polynomial is needed here, and this is a series. trunc(f, n) gives its first n terms.");

    public T Scalar(Syntax node)
    {
        try
        {
            if (TryMonomial(node, out T value, out int degree) && degree == 0) return value;
            return Settle(node, null).Exact is { Degree: <= 0 } constant ? constant[0] : throw node.Error("A number is needed here.");
        }
        catch (Exception error) when (Blame.Passes(error, node))
        {
            throw;
        }
    }

    /// <summary>The items of a list, or null if the node is not one.</summary>
    public T[]? List(Syntax node) => node switch
    {
        CoefficientsSyntax file => Array.ConvertAll(file.Items, Scalar),
        NameSyntax name when Scope[name.Name] is { } definition => Within(definition, () => List(definition.Syntax)),
        _ => (Compound(node) as ListResult<T>)?.Values,
    };

    protected override bool IsDefined(string name) => Scope[name] is not null;

    protected override Operand<T> EvaluateOther(Syntax node, bool cuts)
    {
        switch (node)
        {
            case CoefficientsSyntax file:
                Polynomial<T> polynomial = Ring.Polynomial<T>(List(file)!) * Ring.X.Pow(file.Offset);
                if (file.Precision is not int precision) return polynomial;
                StatedPrecision = Math.Max(StatedPrecision ?? 0, precision);
                return polynomial.ToSeries(precision);
            case NameSyntax name:
                return Recall(name, cuts);
            case CallSyntax { Arguments: [Syntax inner] } call when IsDefined(call.Function.Name):
                if (Recall(call.Function, cuts: true).Exact is { Degree: <= 0 })
                {
                    throw call.Error($"{call.Function.Name} is a number, not a function. Write * to multiply.");
                }

                return Compose(call.Function, inner, cuts);
            default:
                return (node is CallSyntax function ? Apply(function, cuts) : null) switch
                {
                    OperandResult<T> operand => operand.Value,
                    IntegerResult<T> integer => Ring.Polynomial([integer.Value]),
                    null or ListResult<T> => throw node.Error("A list cannot be used in arithmetic. poly([1, 2, 3]) makes a polynomial of it."),
                    _ => throw node.Error("This has several parts, so it cannot be used inside an expression."),
                };
        }
    }

    protected override Rational OtherNumber(Syntax node) => node switch
    {
        NameSyntax name when Scope[name.Name] is { } definition => memo.Number(definition, () => Within(definition, () => Number(definition.Syntax))),
        CoefficientsSyntax { Items: [Syntax only], Offset: 0 } => Number(only),
        CallSyntax { Function.Name: "degree" } call => ((IntegerResult<T>)Apply(call, cuts: false)).Value,
        CallSyntax when Ring.Modulus.IsZero && Scalar(node) is var value && value is Rational or BigInteger => value is Rational q ? q : (BigInteger)(object)value,
        NameSyntax { Name.Length: 1 } => throw node.Error("An exponent, an index or a count must be a plain number. Write exp(x) for e^x, and exp(g*log(f)) for f^g."),
        _ => base.OtherNumber(node),
    };

    /// <summary>outer(inner). Only an inner series without a constant term lets the outer one be cut short.</summary>
    public Operand<T> Compose(Syntax outer, Syntax inner, bool cuts)
    {
        Operand<T> g = Regular(inner, cuts), f = Regular(outer, cuts && g.Valuation > 0);
        if (g.Series is { Precision: 0 } && f.Exact is not { Degree: <= 0 }) throw new PrecisionLostException("No term of the inner series is known.");
        if (f.Series is not null) return g.Exact is null ? f.Series.Compose(g.Series!, Token) : f.Series.Compose(g.Exact, Token);
        if (g.Series is not null) return f.Exact!.Compose(g.Series, Token);
        bool isLong = cuts && (long)f.Exact!.Degree * g.Exact!.Degree > Math.Max(4096, Working);
        return isLong ? f.Exact!.Compose(g.Exact!.ToSeries(Working), Token) : f.Exact!.Compose(g.Exact!, Token);
    }

    private static PowerSeries<T> Known(Operand<T> value, int terms, Syntax node) =>
        (value.Series?.Truncate(terms) ?? value.Exact!.ToSeries(terms)) is var series && series.Precision == terms
            ? series
            : throw Blame.On(new UndefinedResultException($"{terms} terms are needed, but the input determines only {series.Precision}."), node.Start, node.End);

    /// <summary>The value of a node that is not an operand, or null.</summary>
    private Result<T>? Compound(Syntax node) => node switch
    {
        ListSyntax list => Array.ConvertAll(list.Items, Scalar),
        NameSyntax name when Scope[name.Name] is { } definition => memo.Compound(definition, () => Within(definition, () => Compound(definition.Syntax))),
        CallSyntax call when Functions<T>.Find(call.Function.Name) is { IsCompound: true } => Apply(call, cuts: false),
        _ => null,
    };

    private Result<T> Apply(CallSyntax call, bool cuts)
    {
        Function<T> function = Resolve(call);
        try
        {
            return function.Apply(new Call<T>(this, call, cuts));
        }
        catch (Exception error) when (Blame.Passes(error, call))
        {
            throw;
        }
    }

    /// <summary>The function that a call names, once its arguments are counted.</summary>
    public Function<T> Resolve(CallSyntax call)
    {
        string name = call.Function.Name;
        if (IsDefined(name)) throw call.Error($"{name} takes one argument, as in {name}(x^2).");
        Function<T> function = Functions<T>.Find(name) ?? throw call.Function.Error($"There is no function {name}.{Hint(name)}");
        return call.Arguments.Length == function.Arity ? function : throw call.Error($"{name} is written {function.Signature}.");
    }

    private Operand<T> Recall(NameSyntax name, bool cuts)
    {
        Definition definition = Scope[name.Name] ?? throw name.Error(Functions<T>.Find(name.Name) is { } function
            ? $"{name.Name} is a function, and is written {function.Signature}."
            : $"The name {name.Name} is not defined.{Hint(name.Name)}");
        if (memo.Find(definition, () => (Working, cuts, HasTerms)) is not { } known)
        {
            (string? outerVariable, int? outerStated, Variable, StatedPrecision) = (Variable, StatedPrecision, null, null);
            try
            {
                Operand<T> value = Within(definition, () => Evaluate(definition.Syntax, cuts));
                known = memo.Keep(definition, new(value, Variable, StatedPrecision), () => (Working, cuts, HasTerms));
            }
            finally
            {
                (Variable, StatedPrecision) = (outerVariable, outerStated);
            }
        }

        // A file may use any letter. A definition at the prompt must use the same as its user.
        if (definition.Source.Name is null && known.Variable is { } letter && !(Variable ??= letter).Equals(letter, StringComparison.OrdinalIgnoreCase))
        {
            throw name.Error($"There can be only one variable, and {name.Name} uses {letter} rather than {Variable}.");
        }

        if (known.StatedPrecision is int stated) StatedPrecision = Math.Max(StatedPrecision ?? 0, stated);
        return known.Value;
    }

    private string Hint(string name) =>
        name is "pi" or "π" or "NaN" or "Infinity" ? " It exists only with --ring R or --ring C."
        : Functions<T>.Find(name[1..]) is not null || (name.Length > 3 && IsDefined(name[1..])) ? $" Did you mean {name[0]}*{name[1..]}?"
        : name.Length > 1 && name[1..].All(char.IsAsciiDigit) ? $" Did you mean {name[0]}^{name[1..]}?"
        : Diagnostics.Suggest(
            name.StartsWith("arc", StringComparison.Ordinal) ? $"a{name[3..]}" : name, [.. Functions<T>.All.Select(function => function.Name), .. Scope.Names]);
}
