namespace Cauchy.Formulas;

// What functions do to estimates and shapes. Of any other, nothing is known.
internal sealed partial class TermBound<T>
{
    private const int LongestBinomial = 8;

    private Estimate Called(NumberCallSyntax call)
    {
        Estimate[] arguments = Array.ConvertAll(call.Arguments, NumberOf);
        Estimate a = arguments[0];
        Rational? least = unknowns.Least(a);
        bool areNatural = arguments.All(argument => unknowns.Least(argument) >= 0);
        if (call.Function.LeastFrom is { } leastFrom && arguments.Length == 1)
        {
            return least >= 1
                ? unknowns.From((Rational)leastFrom(NumberFunctions.Floor(least.Value)))
                : unknowns.AtLeast(areNatural ? 0 : null);
        }

        return call.Function.Name switch
        {
            "floor" => a - unknowns.From(0, 1),
            "ceil" => a + unknowns.From(0, 1),
            "abs" when least >= 0 => a,
            "abs" => unknowns.Greatest(a) <= 0 ? -a : unknowns.From(0),
            "min" => unknowns.From(Estimate.Lower(a, arguments[1])),
            "max" => unknowns.From(least >= unknowns.Least(arguments[1]) ? a : arguments[1]),
            "mod" => unknowns.From(0, arguments[1]),
            "round" => a + unknowns.From(-1, 1),
            "moebius" or "liouville" or "kronecker" or "sign" => unknowns.From(-1, 1),
            "isprime" or "issquare" or "issquarefree" => unknowns.From(0, 1),
            "gcd" when unknowns.Least(arguments[1]) >= 1 => unknowns.From(1, arguments[1]),
            "gcd" when least >= 1 => unknowns.From(1, a),
            "lcm" when arguments.All(argument => unknowns.Least(argument) >= 1) => unknowns.From(a),
            "sigma" when unknowns.Least(arguments[1]) >= 1 => unknowns.From(a),
            "binomial" when arguments[1].Value is { } k && Rational.IsInteger(k) && k >= 0 && k <= LongestBinomial =>
                Enumerable
                    .Range(0, (int)k.Numerator)
                    .Aggregate((Estimate)1, (product, j) => unknowns.Times(product, (a - j) * new Rational(1, j + 1))),
            "binomial" when unknowns.Least(arguments[1]) >= 1 && unknowns.Least(a - arguments[1]) >= 1 => unknowns.From(
                a
            ),
            "binomial" when areNatural && unknowns.Least(a - arguments[1]) >= 0 => unknowns.From(1),
            "sigma" or "gcd" or "lcm" or "stirling2" or "valuation" => unknowns.From(0),
            "sqrtint" or "logint" or "hammingweight" or "gamma" => unknowns.From(0),
            _ => unknowns.Any(),
        };
    }

    private Shape ShapeOfCall(CallSyntax call)
    {
        string name = call.Function.Name;
        if (request.Find(name) is not null)
            return call.Arguments is [Syntax inner] ? Composed(call.Function, inner) : shapes.Any();
        if (name != "O")
            Evaluator<T>.Resolve(call, request);
        return (name, call.Arguments) switch
        {
            ("compose", [Syntax outer, Syntax inner]) => Composed(outer, inner),
            ("sqrt", [Syntax f]) => shapes.Raise(ShapeOf(f), new Rational(1, 2)),
            ("inv", [Syntax f]) => shapes.Raise(ShapeOf(f), -1),
            ("root", [Syntax f, Syntax k]) => shapes.Raise(ShapeOf(f), unknowns.Power(NumberOf(k), -1)),
            ("deriv", [Syntax f]) => Shape.Of(ShapeOf(f).Rest is { } rest ? new(rest.Bound - 1) : null),
            ("derivn", [Syntax f, Syntax k]) => Shape.Of(
                shapes.OrderOf(ShapeOf(f)) is { } start ? new(start.Bound - NumberOf(k)) : null
            ),
            ("integ", [Syntax f]) => Shape.Of(shapes.OrderOf(ShapeOf(f)) is { } order ? new(order.Bound + 1) : null),
            ("laplace" or "borel", [Syntax f]) when ShapeOf(f) is var shape && shapes.IsSplit(shape) => shape,
            ("laplace" or "borel" or "trunc", _) => Shape.Of(new(0)),
            ("revert", _) => Shape.Of(new(1, IsExact: true)),
            ("coeff" or "degree" or "resultant" or "disc", _) => shapes.Number(unknowns.Any()),
            (_, [Syntax f]) when name is "mset" or "pset" or "cyc" || Vocabulary.IsPointwise(name) => Analytic(
                name,
                ShapeOf(f)
            ),
            _ => shapes.Any(),
        };
    }

    /// <summary>A function with a Taylor series at the constant term of its argument.</summary>
    private Shape Analytic(string function, Shape f)
    {
        if (!shapes.IsSplit(f))
            return Shape.Of(new(0));
        return function switch
        {
            "log" or "ln" when f.Constant.Value == 1 => Shape.Of(f.Rest),
            "exp" or "mset" or "pset" when f.Constant.IsZero => new(1, IsNonzero: true, f.Rest),
            "cos" or "cosh" when f.Constant.IsZero => new(
                1,
                IsNonzero: true,
                f.Rest is null ? null : shapes.Times(f.Rest, 2)
            ),
            "sin"
            or "tan"
            or "asin"
            or "atan"
            or "sinh"
            or "tanh"
            or "asinh"
            or "atanh"
            or "cyc" when f.Constant.IsZero => f,
            _ => new(unknowns.Any(), IsNonzero: function == "exp", Inexact(f.Rest)),
        };
    }

    private Shape Composed(Syntax outer, Syntax inner)
    {
        Shape f = ShapeOf(outer);
        LowBound? order = shapes.OrderOf(ShapeOf(inner));
        if (f.Rest is null)
            return f;
        bool isRegular = unknowns.Least(f.Rest.Bound) >= 0;
        if (order is null || !(unknowns.Least(order.Bound) > 0))
            return isRegular && (order is null || unknowns.Least(order.Bound) >= 0) ? Shape.Of(new(0)) : shapes.Any();
        LowBound rest = f.Rest with { IsExact = f.Rest.IsExact && order.IsExact };
        return isRegular || order.IsExact ? f with { Rest = shapes.Times(rest, order.Bound) } : shapes.Any();
    }
}
