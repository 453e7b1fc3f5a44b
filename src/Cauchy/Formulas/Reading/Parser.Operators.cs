namespace Cauchy.Formulas;

// The operators that only numbers have: mod, %, choose and the bars of an absolute value.
internal sealed partial class Parser
{
    /// <summary>
    /// Reads the rest of k mod 3. A sign on either side would leave its reach open, and is not taken.
    /// </summary>
    private NumberCallSyntax Remainder(Syntax dividend)
    {
        SourceSpan word = SkipToken();
        Syntax divisor = Operand(Power());
        return IsCount(dividend) && IsCount(divisor)
            ? NumberCall("mod", dividend.Start, Operand(dividend), divisor)
            : throw Error(word, "mod is for numbers. Write rem(f, g) for a remainder, or compute in a ring modulo m.");
    }

    private bool IsInfixMod => lexer.Rest is ['m', 'o', 'd', ' ', ..] && !isDefined("mod");

    private bool IsInfixChoose => lexer.IsName("choose") && !isDefined("choose");

    /// <summary>As in programs, % binds like a product. It is only for indices.</summary>
    private void TakeRemainder(List<Factor> factors)
    {
        var dividend = new ProductSyntax([.. factors]);
        if (!dividend.IsNumeric || dividend.Indices is [])
            throw lexer.Error("There is no % operator. Write rem(f, g) for a remainder.");
        lexer.Advance();
        factors.Clear();
        factors.Add(new(NumberCall("mod", dividend.Start, dividend, Operand(Signed())), Divides: false));
    }

    private NumberCallSyntax AbsoluteValue()
    {
        SourceSpan bar = SkipToken();
        Syntax number = Operand(Sum());
        if (lexer.Symbol != '|')
            throw Error(bar, "This '|' is never closed.");
        lexer.Advance();
        return NumberCall("abs", bar.Start, number);
    }
}
