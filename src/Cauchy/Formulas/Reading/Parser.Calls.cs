namespace Cauchy.Formulas;

// Calls of the language's own functions, in the spellings of papers and of other systems.
internal sealed partial class Parser
{
    /// <summary>A function or an operator such as Sum, or null if the name is none.</summary>
    private Syntax? Notation(string name)
    {
        int start = lexer.Start;
        if (name == "d" && StartsDerivative())
            return DerivativeOperator();
        if (name is "series" or "Series" && WordsOfReversion() is { } reversion)
            return reversion;
        if (name == "pi" && bindings is not null && lexer.Rest is [_, _, '(', ..] && IsIntroduced)
            name = "primepi";
        if (name == "Integral_0")
            return IntegralWord();
        string? function = statement?.Meanings.GetValueOrDefault(name) ?? Vocabulary.OfCatalogue(name) ?? name;
        function = function.Length == 1 ? FunctionOfLetter(function) : Vocabulary.Canonical(function);
        switch (function)
        {
            case null:
                return null;
            case "sum" or "prod" or "suminf" or "prodinf" or "sumdiv" when lexer.Next is '(' or '[' or '{':
                return Indexed(function);
            case "integ" when name.StartsWith("Integral", StringComparison.Ordinal) && lexer.Next != '\0':
                return IntegralWord();
            case "integ" when lexer.Next == '(' && DefiniteIntegral() is { } integral:
                return integral;
            case "hypergeom":
                return Hypergeometric();
        }

        bool hasSubscript = name[^1] == '_' && function is not ("sum" or "prod" or "integ");

        bool hasArgument = lexer.Next is '(' or '[' or '{' or '^' or '\'' || IsBeforeBareArgument();
        if (hasSubscript || !(hasArgument || NeedsNoArgument(function)))
            return null;
        lexer.Advance();
        return Call(function, [], start);
    }

    /// <summary>In a formula, "series reversion of" reaches to the end of its bracket.</summary>
    private CallSyntax? WordsOfReversion()
    {
        int start = lexer.Start;
        ReadOnlySpan<char> rest = lexer.Rest["series".Length..];
        if (!rest.StartsWith(" reversion", StringComparison.OrdinalIgnoreCase))
            return null;
        lexer.Advance();
        lexer.Advance();
        bool isCall = !lexer.IsName("of");
        if (!isCall)
            lexer.Advance();
        Syntax series = Operand(isCall ? Whole(SkipBracket()) : Sum());
        return new CallSyntax("revert", start, lexer.PreviousEnd, series);
    }

    /// <summary>A modular form on its own is one in the variable.</summary>
    private static bool NeedsNoArgument(string function) =>
        function is "theta_2" or "theta_3" or "theta_4" or "eisenstein";

    /// <summary>A single letter is a function only where it cannot be a factor.</summary>
    private string? FunctionOfLetter(string letter)
    {
        int close = lexer.Next is '(' or '[' ? Brackets.Closing(source, lexer.End) : -1;
        if (close < 0)
            return null;
        SourceSpan inside = Brackets.Inside(Brackets.Trim(source.At(lexer.End, close + 1)))!;
        int count = Brackets.Split(inside, ",;").Count;
        return letter switch
        {
            "C" when count == 2 => "binomial",
            "D" when count == 2 => "deriv",
            "F" when Brackets.Split(inside, ";").Count == 3 => "hypergeom",
            "F" when count == 3 && inside.ToString() is ['[', ..] => "hypergeom",
            "d" when IsIntroduced && BoundValue($"{inside}") is IndexSyntax => "numdiv",
            "f" when count == 2 || inside.ToString() is ['-', 'q' or 'x', ..] or ['q', ..] => "ramanujan_f",
            _ => null,
        };
    }

    private Syntax Meaning(NameSyntax name, Syntax[] arguments)
    {
        string function = name.Name;
        int end = lexer.PreviousEnd;
        if (FunctionTable<Rational>.Find(function)?.TakesLists != true)
            arguments = Array.ConvertAll(arguments, Operand);
        if (function == "divisorsigma" && arguments is [Syntax power, Syntax multiple])
            return NumberCall("sigma", name.Start, multiple, power);
        if (
            function == "elliptictheta"
            && arguments is [NumberSyntax kind, _, _]
            && DerivedFunctions.Find($"theta_{kind.Value}", 1) is { } theta
        )
        {
            return Meaning(new NameSyntax(name.Start, name.End, theta.Name), arguments[1..]);
        }

        if (WithoutPi(name, arguments) is { } turned)
            return turned;
        if (function == "floor" && arguments is [CallSyntax { Function.Name: "sqrt", Arguments: [var square] }])
            return NumberCall("sqrtint", name.Start, NumberCall("floor", name.Start, square));
        if (function == "qpochhammer" && arguments is [Syntax nome])
            arguments = [nome, nome];
        if (function is "deriv" or "integ" or "revert" && arguments is [Syntax series, Syntax variable])
        {
            NoteVariable(variable);
            arguments = [series];
        }

        if (function is "eta" or "theta_2" or "theta_3" or "theta_4")
            arguments = Nome(function, arguments);
        if (function == "ramanujan_f" && arguments is [Syntax only])
            arguments = [only, new NegationSyntax(only.Start, new PowerSyntax(only, new NumberSyntax(end, end, 2)))];

        if (function == "bernoulli" && arguments.Length == 2)
            return new CallSyntax(new NameSyntax(name.Start, name.End, "bernpol"), arguments, end);

        if (function is "gcd" or "lcm" && arguments.Length > 2)
            return arguments.Aggregate((sofar, next) => Meaning(name, [sofar, next]));

        DerivedFunction? derived = DerivedFunctions.Find(function, arguments.Length);
        string ofNumbers = function switch
        {
            "phi" => "totient",
            "psi" => "dedekindpsi",
            _ => function,
        };
        bool hasOtherMeaning = function is "gcd" or "lcm" || derived is not null;
        if (NumberFunctions.Find(ofNumbers) is not null && (!hasOtherMeaning || AreNumbers()))
            return NumberCall(ofNumbers, name.Start, arguments);
        return derived is not null ? WrittenOut(derived, arguments, name.Start) : new CallSyntax(name, arguments, end);

        bool AreNumbers() =>
            arguments.All(IsCount) && (arguments.Any(each => each.Indices.Length > 0) || !MayBePolynomials());

        // The gcd of two numbers that are written out is that of constant polynomials. A name can be anything.
        bool MayBePolynomials() =>
            function == "gcd"
            || (function == "lcm" && arguments.Any(each => each.Walk().Any(part => part is NameSyntax)));
    }

    private bool IsCount(Syntax node) =>
        !node.Walk().Any(part => part is VariableSyntax || IsFreeLetter(part) || IsUnknown(part));

    /// <summary>Reads theta_3(0, q) as theta_3(q), and the modular theta_3(7z) as theta_3(z^7).</summary>
    private Syntax[] Nome(string function, Syntax[] arguments)
    {
        if (function != "eta" && arguments is [NumberSyntax { Value.Numerator.IsZero: true }, Syntax nome])
            return [nome];
        if (
            arguments
            is not [ProductSyntax { Factors: [{ Syntax: NumberSyntax multiple }, { Divides: false } last] } product]
        )
        {
            return arguments;
        }

        if (last.Syntax is not NameSyntax { Name: "z" or "t" } letter || !IsFreeLetter(letter))
            return arguments;
        return IsIntroduced
            ? [new PowerSyntax(letter, multiple).At(product.Start, product.End)]
            : throw Error(product, "This could be the modular variable or the nome. Write the nome in q, as in q^2.");
    }

    private NumberCallSyntax NumberCall(string name, int start, params Syntax[] arguments)
    {
        NumberFunction function = NumberFunctions.Find(name)!;
        return function.Takes(arguments.Length)
            ? new NumberCallSyntax(start, lexer.PreviousEnd, function, arguments)
            : throw source.Error($"{name} is written {function.Signature}.", start, lexer.PreviousEnd);
    }

    /// <summary>A derived function's formula, which sees no name of its caller.</summary>
    private Syntax WrittenOut(DerivedFunction function, Syntax[] arguments, int start)
    {
        int end = lexer.PreviousEnd;
        if (arguments.Length != function.Parameters.Length)
            throw source.Error($"{function.Name} is written {function.Signature}.", start, end);

        var text = new SourceSpan(function.Formula);
        var inner = new Parser(text, null, _ => false, token) { writtenOut = function.Name, budget = long.MaxValue };
        Syntax[] values = [new VariableSyntax(start, end), .. arguments];
        Syntax body = inner.WithBindings(["x", .. function.Parameters], values, () => inner.Whole(text));
        body.MoveTo(start, end, arguments);
        return body;
    }
}
