namespace Cauchy.Formulas;

// Bound names. Each is evaluated in its own formula, and remembered.
internal sealed partial class Evaluator<T>
{
    // Another thread may replace a formula's last memo at any time, so an evaluation keeps its own too.
    private Dictionary<Formula, Memo<T>>? memos;

    private static string Hint(string name, Request request) =>
        Hints.For(name, request.Letter.Name, request.Formula.Scope);

    private static FormatException Undefined(NameSyntax name, Request request)
    {
        string message = Formula.Functions.FirstOrDefault(known => known.Name == name.Name) is { } function
            ? $"{name.Name} is a function, and is written {function.Signature}."
            : $"The name {name.Name} is not defined.{Hint(name.Name, request)}";
        return request.Error(name, message);
    }

    private Operand<T> Recall(NameSyntax name, Request request)
    {
        Formula definition = request.Find(name.Name) ?? throw Undefined(name, request);
        RememberedExpansion<T>? known = MemoOf(definition).Expansion;
        if (known is null || !known.Answers(request))
        {
            known = EvaluateDefinition(definition, request);
            Keep(definition, MemoOf(definition) with { Expansion = known });
        }

        // A file may use any letter. Any other definition must use the same as its user.
        if (definition.Source.FileName is null && known.Variable is { } letter && !request.Letter.Accepts(letter))
        {
            throw request.Error(
                name,
                $"There can be only one variable, and {name.Name} uses {letter} rather than {request.Letter.Name}."
            );
        }

        request.Notes.NoteStated(known.Stated);
        return known.Value;
    }

    private RememberedExpansion<T> EvaluateDefinition(Formula definition, Request request)
    {
        Request inner = request with
        {
            Formula = definition,
            Letter = new Letter(),
            Notes = new PrecisionNotes(request.Notes),
        };
        Operand<T> value = Evaluate(definition.Syntax, inner);
        return new RememberedExpansion<T>(value, inner.Letter.Name, inner.Notes.Stated)
        {
            Conditions = RememberedExpansion<T>.IsExact(value) ? default : RememberedExpansion<T>.ConditionsOf(request),
        };
    }

    private Rational RecallNumber(Formula definition, Request request)
    {
        if (MemoOf(definition).Number is { } known)
            return known;
        Rational number = Number(definition.Syntax, request with { Formula = definition, Letter = new Letter() });
        Keep(definition, MemoOf(definition) with { Number = number });
        return number;
    }

    private FormulaValue<T>? RecallCompound(NameSyntax name, Request request)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Formula definition = request.Find(name.Name)!;
        RememberedCompound<T>? known = MemoOf(definition).Compound;
        if (known is null)
        {
            Request inner = request with { Formula = definition, Letter = new Letter() };
            try
            {
                known = new RememberedCompound<T>(Compound(definition.Syntax, inner), inner.Letter.Name);
            }
            catch (Exception error) when (definition.Syntax is BoundSyntax && request.Blames(error, name))
            {
                throw;
            }

            Keep(definition, MemoOf(definition) with { Compound = known });
        }

        // Such a value is the whole answer, and is printed in its own letter.
        if (known.Variable is { } letter)
            request.Letter.Accepts(letter);
        return known.Value;
    }

    private Memo<T> MemoOf(Formula definition)
    {
        if (memos?.GetValueOrDefault(definition) is { } own)
            return own;
        bool IsUsable(Memo<T> memo) => memo.Ring == Ring && memo.Ring.Threads == Ring.Threads;
        return definition.LastMemo is Memo<T> last && IsUsable(last) ? last : new Memo<T>(Ring);
    }

    private void Keep(Formula definition, Memo<T> memo)
    {
        memos ??= [];
        memos[definition] = memo;
        definition.LastMemo = memo;
    }
}
