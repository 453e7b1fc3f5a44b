namespace Cauchy.Bundle.Writing;

// Leaves out the branches that the facts rule out. An expression keeps its type, and a condition its effects.
internal sealed partial class Printer
{
    private bool TryFold(SyntaxNode node) =>
        CanRun
        && node switch
        {
            BlockSyntax block => FoldBlock(block),
            IfStatementSyntax statement => TryFoldIf(statement),
            ExpressionStatementSyntax statement when IsDebugOnly(statement) => Replace(statement, ";"),
            ConditionalExpressionSyntax choice => TryFoldChoice(choice),
            SwitchExpressionSyntax choice => TryFoldSwitch(choice),
            BinaryExpressionSyntax or IsPatternExpressionSyntax => TryFoldTest((ExpressionSyntax)node),
            _ => false,
        };

    private IOperation? OperationOf(ExpressionSyntax expression) =>
        expression switch
        {
            ParenthesizedExpressionSyntax inner => OperationOf(inner.Expression),
            PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } forgiven => OperationOf(forgiven.Operand),
            _ => model.GetOperation(expression),
        };

    private bool? Truth(ExpressionSyntax condition) => facts.Truth(OperationOf(condition));

    private bool IsPure(ExpressionSyntax expression) => OperationOf(expression) is { } found && facts.IsPure(found);

    private bool Replace(SyntaxNode? node, params ReadOnlySpan<string> tokens)
    {
        if (node is not null)
            Dropped.UnionWith(node.DescendantNodesAndSelf());
        Write(tokens);
        return true;
    }

    private bool IsDebugOnly(StatementSyntax statement) =>
        statement is ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call }
        && model.SymbolOf(call) is IMethodSymbol { IsConditional: true };

    /// <summary>Whether control never passes the end of a statement, once it is folded.</summary>
    private bool Leaves(StatementSyntax? statement) =>
        statement switch
        {
            ReturnStatementSyntax or ThrowStatementSyntax or BreakStatementSyntax or ContinueStatementSyntax => true,
            BlockSyntax block => block.Statements.Any(Leaves),
            IfStatementSyntax test => Truth(test.Condition) is var truth
                && (truth == false || Leaves(test.Statement))
                && (truth == true || Leaves(test.Else?.Statement)),
            _ => false,
        };

    private bool FoldBlock(BlockSyntax block)
    {
        Write("{");
        bool hasLeft = false;
        foreach (StatementSyntax statement in block.Statements.Where(next => next is not LocalFunctionStatementSyntax))
        {
            hasLeft &= statement is not LabeledStatementSyntax;
            if (hasLeft || IsDebugOnly(statement))
                Replace(statement);
            else
                Print(statement);
            hasLeft = hasLeft || Leaves(statement);
        }

        List<LocalFunctionStatementSyntax> unused = [.. block.Statements.OfType<LocalFunctionStatementSyntax>()];
        while (unused.Find(IsCalled) is { } function)
        {
            unused.Remove(function);
            Print(function);
        }
        unused.ForEach(function => Replace(function));
        Write("}");
        return true;
    }

    private bool IsCalled(LocalFunctionStatementSyntax function) =>
        Mentions.Select(Symbols.Definition).Any(model.GetDeclaredSymbol(function).Is);

    private bool TryFoldIf(IfStatementSyntax statement)
    {
        if (Truth(statement.Condition) is not { } truth)
            return false;
        StatementSyntax? taken = truth ? statement.Statement : statement.Else?.Statement;
        Replace(truth ? statement.Else : statement.Statement);

        // The braces keep an 'else' that follows from changing its partner.
        bool isEmbedded = statement.Parent is not (BlockSyntax or SwitchSectionSyntax);
        Write(isEmbedded ? "{" : "");
        if (IsPure(statement.Condition))
        {
            Replace(statement.Condition);
        }
        else
        {
            Write("if", "(", truth ? "!" : "", "(");
            Print(statement.Condition);
            Write(")", ")", "throw", "null", ";");
        }
        Print(taken);
        Write(isEmbedded ? "}" : "");
        return true;
    }

    private bool TryFoldChoice(ConditionalExpressionSyntax choice)
    {
        if (model.GetOperation(choice) is not IConditionalOperation { IsRef: false, Type: { } type } operation)
            return false;
        if (operation.ConstantValue.HasValue || Truth(choice.Condition) is not { } truth)
            return false;
        ExpressionSyntax taken = truth ? choice.WhenTrue : choice.WhenFalse;
        Replace(truth ? choice.WhenFalse : choice.WhenTrue);

        // A constant would take part in conversions that the choice did not.
        if (IsPure(choice.Condition) && taken is not ThrowExpressionSyntax && !model.GetConstantValue(taken).HasValue)
        {
            Replace(choice.Condition);
            PrintAs(type, taken);
            return true;
        }
        Write(truth ? "" : "!", "(");
        Print(choice.Condition);
        Write(")", "?");
        PrintAs(type, taken);
        Write(":");
        if (taken is ThrowExpressionSyntax)
            PrintDefault(type);
        else
            Write("throw", "null");
        return true;
    }

    private bool TryFoldSwitch(SwitchExpressionSyntax choice)
    {
        if (model.GetOperation(choice) is not ISwitchExpressionOperation { Type: { } type } operation)
            return false;
        List<SwitchExpressionArmSyntax> arms = [];
        foreach (ISwitchExpressionArmOperation arm in operation.Arms)
        {
            bool? isTaken = facts.Matches(operation.Value, arm.Pattern);
            if (arm.Guard is not null && isTaken != false)
                isTaken = facts.IsPure(arm.Guard) ? isTaken & facts.Truth(arm.Guard) : null;
            if (isTaken != false)
                arms.Add((SwitchExpressionArmSyntax)arm.Syntax);
            if (isTaken == true)
                break;
        }
        if (arms.Count == choice.Arms.Count)
            return false;
        foreach (SwitchExpressionArmSyntax arm in choice.Arms.Except(arms))
            Replace(arm);
        Print(choice.GoverningExpression);
        Write("switch", "{");
        PrintSeparated(arms, arm => PrintArm(arm, type));
        Write("}");
        return true;
    }

    private void PrintArm(SwitchExpressionArmSyntax arm, ITypeSymbol type)
    {
        Print(arm.Pattern);
        Print(arm.WhenClause);
        Write("=>");
        PrintAs(type, arm.Expression);
    }

    private bool TryFoldTest(ExpressionSyntax test)
    {
        if (model.GetOperation(test) is not { Type.SpecialType: SpecialType.System_Boolean } operation)
            return false;
        if (facts.Truth(operation) is { } truth && facts.IsPure(operation))
            return Replace(test, truth ? "true" : "false");
        if (operation is not IBinaryOperation binary || !facts.SkipsRight(binary))
            return false;
        Replace(((BinaryExpressionSyntax)test).Right);
        Print(((BinaryExpressionSyntax)test).Left);
        return true;
    }

    private void PrintAs(ITypeSymbol type, ExpressionSyntax value)
    {
        bool hasOwnType =
            value is not (ImplicitObjectCreationExpressionSyntax or LiteralExpressionSyntax or TupleExpressionSyntax)
            && type.Is(model.GetTypeInfo(value).Type);
        if (hasOwnType || value is ThrowExpressionSyntax)
        {
            Print(value);
            return;
        }
        Write("(");
        PrintType(type);
        Write(")", "(");
        Print(value);
        Write(")");
    }
}
