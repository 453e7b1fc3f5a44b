using Cauchy.Rings;

namespace Cauchy.Formulas;

// R and C. Numbers enter exactly, and a call is repeated on its evaluated arguments: over Q for what is exact, and with
// the arguments moved a little for the doubt of the rest.
internal sealed partial class Evaluator<T>
{
    // A call with a longer polynomial is not repeated for its doubt.
    private const int LongestRepeated = 1024;

    /// <summary>In R and C, the value with its exact part and its doubt. Other rings need neither.</summary>
    public Expansion<T> Tracked(Expansion<T> value) => Ring.Inexact is null ? value : RoundedExpansion<T>.Of(value);

    private static Expansion<TValue>[] ResultsOf<TValue>(FormulaValue<TValue> value, Ring<TValue> ring) =>
        value switch
        {
            Expansion<TValue> expansion => [expansion],
            ListValue<TValue> list => [list.ToExpansion(ring)],
            PartsValue<TValue> parts => Array.ConvertAll(parts.Parts, part => new Expansion<TValue>(part.Polynomial)),
            _ => [],
        };

    /// <summary>A value of the same kind as another, with these results in it.</summary>
    private static FormulaValue<T> Like(FormulaValue<T> value, Expansion<T>[] results) =>
        value switch
        {
            ListValue<T> list => new ListValue<T>(results[0], list.Items.Length),
            PartsValue<T> parts => new PartsValue<T>([
                .. parts.Parts.Select((part, i) => (part.Name, results[i].Exact!)),
            ]),
            _ => results[0],
        };

    /// <summary>The polynomial whose coefficients are these items.</summary>
    private Expansion<T> PolynomialOf(Syntax[] items, Request request)
    {
        if (Ring.Inexact is null)
            return Ring.Polynomial<T>(Scalars(items, request));

        int tracked = items.Length <= ExactBudget.MostTerms ? items.Length : ExactBudget.HeadTerms;
        var values = new T[items.Length];
        var doubts = new Doubt?[items.Length];
        List<ExactNumber> exact = [];
        for (int i = 0; i < items.Length; i++)
        {
            request.Token.ThrowIfCancellationRequested();
            (values[i], ExactNumber? typed, doubts[i]) = TrackedScalar(items[i], request);
            if (typed is { } number && exact.Count == i && i < tracked)
                exact.Add(number);
        }

        Expansion<T> value = Ring.Polynomial<T>(values);
        ExactPart known = ExactPart.Of([.. exact], exact.Count < items.Length ? exact.Count : null);
        Expansion<double> rounding = Doubt.Sum(Bound(doubt => doubt.Rounding), RoundedExpansion<T>.LastPlaces(value));
        return RoundedExpansion<T>.Of(
            value,
            known,
            new(rounding, Bound(doubt => doubt.Swallowed), Bound(doubt => doubt.Underflow))
        );

        Expansion<double> Bound(Func<Doubt, Expansion<double>> kind) =>
            Doubt.Sizes(0, items.Length, k => doubts[k] is { } doubt ? kind(doubt).At(0) : 0);
    }

    private (T Value, ExactNumber? Exact, Doubt? Doubt) TrackedScalar(Syntax node, Request request)
    {
        if (TryScalarTerm(node, request, out Monomial term))
            return (node is NumberSyntax ? term.Coefficient : Rounded(term), term.Exact, null);
        var value = RoundedExpansion<T>.Of(ScalarExpansion(node, request));
        return (value.At(0), value.IsWhole ? value.Known[0] : null, value.Doubt);
    }

    /// <summary>A sum of single terms, from their exact values where they have them.</summary>
    private static RoundedExpansion<T> TrackedSum(Polynomial<T> rounded, ExactSum exact)
    {
        var value = new Expansion<T>(rounded);
        return RoundedExpansion<T>.Of(
            value,
            exact.ToPart(),
            Doubt.None with
            {
                Rounding = RoundedExpansion<T>.LastPlaces(value),
            }
        );
    }

    private Expansion<T> Pi(IInexact<T> inexact) => Tracked(Ring.Polynomial([inexact.FromComplex(Math.PI)]));

    /// <summary>The value of a call in doubles, with what can be known of it exactly, and its doubt.</summary>
    private FormulaValue<T> Refine(FormulaValue<T> value, CallSyntax call, CallArguments<T> arguments, Request request)
    {
        if (arguments.IsSettled || arguments.Values.Count == 0)
            return value;
        Expansion<T>[] results = ResultsOf(value, Ring);
        if (results.Length == 0)
            return value;

        ExactPart[]? known = RepeatExactly(call, arguments, request);
        bool isWhole = known is not null && known.Zip(results).All(pair => pair.First.KnownEnd >= pair.Second.KnownEnd);
        Doubt[]? doubts = isWhole ? null : RepeatMoved(call, arguments, request);
        for (int i = 0; i < results.Length; i++)
        {
            Doubt doubt = doubts?[i] ?? Doubt.None with { Rounding = RoundedExpansion<T>.LastPlaces(results[i]) };
            doubt = doubt.Plus(Underflows.After(results[i]));
            results[i] = RoundedExpansion<T>.Of(results[i], known?[i], doubt).WithDigitsIfLong();
        }

        return Like(value, results);
    }

    private ExactPart[]? RepeatExactly(CallSyntax call, CallArguments<T> arguments, Request request)
    {
        if (ExactBudget.TermsOfCall(arguments, request) is not int terms)
            return null;
        CallArguments<Rational> exact = arguments.Select(argument => ExactBudget.PartFor(argument, terms).Real);
        var evaluator = new Evaluator<Rational>(Ring.Lend(Cauchy.Ring.Rationals));
        try
        {
            FormulaValue<Rational> value = evaluator.Repeat(call, exact, request.AtMost(terms));
            return Array.ConvertAll(ResultsOf(value, evaluator.Ring), result => new ExactPart(result));
        }
        catch (ArithmeticException) when (arguments.Values.Values.Any(argument => argument.Use != ArgumentUse.Whole))
        {
            // The result is not rational, as exp(1 + x) is not.
            return null;
        }
    }

    private Doubt[]? RepeatMoved(CallSyntax call, CallArguments<T> arguments, Request request)
    {
        bool isLong = arguments.Values.Values.Any(each =>
            each.Use == ArgumentUse.Whole && each.Value.End > LongestRepeated
        );
        if (isLong || arguments.Integers.Values.Any(number => number > LongestRepeated))
            return null;
        var evaluator = new Evaluator<T>(Ring);
        Request brief = request.AtMost(Sensitivity.MostSeriesTerms);
        RoundedExpansion<T>[] values = [.. arguments.Values.Values.Select(each => RoundedExpansion<T>.Of(each.Value))];
        return Sensitivity.Of<T>(values, nudge =>
            ResultsOf(evaluator.Repeat(call, arguments.Select(each => nudge(Brief(each))), brief), Ring)
        );

        static RoundedExpansion<T> Brief(Argument<T> argument)
        {
            bool isCut = argument.Use != ArgumentUse.Whole && argument.Value.End > Sensitivity.MostSeriesTerms;
            isCut |= argument.Use != ArgumentUse.Whole && !argument.Value.IsPolynomial;
            return RoundedExpansion<T>.Of(isCut ? argument.Value.Below(Sensitivity.MostSeriesTerms) : argument.Value);
        }
    }

    private FormulaValue<T> Repeat(CallSyntax call, CallArguments<T> arguments, Request request) =>
        Resolve(call, request)
            .MeaningFor(OperandForm.Expansion)!(new Invocation<T>(this, call, request) { Arguments = arguments });
}
