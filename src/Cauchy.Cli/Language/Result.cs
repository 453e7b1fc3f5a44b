namespace Cauchy.Cli;

/// <summary>What an expression can be. Only an <see cref="OperandResult{T}"/> or an <see cref="IntegerResult{T}"/> goes on into arithmetic.</summary>
internal abstract record Result<T>
{
    public static implicit operator Result<T>(Polynomial<T> value) => new OperandResult<T>(value);

    public static implicit operator Result<T>(PowerSeries<T> value) => new OperandResult<T>(value);

    public static implicit operator Result<T>(Operand<T> value) => new OperandResult<T>(value);

    public static implicit operator Result<T>(T[] values) => new ListResult<T>(values);
}

internal sealed record OperandResult<T>(Operand<T> Value) : Result<T>;

/// <summary>A count, which is never a residue.</summary>
internal sealed record IntegerResult<T>(int Value) : Result<T>;

internal sealed record ListResult<T>(T[] Values) : Result<T>;

/// <summary>Several polynomials with names.</summary>
internal sealed record PartsResult<T>(params (string Name, Polynomial<T> Value)[] Parts) : Result<T>;

internal sealed record FactorsResult<T>(Factorization<T> Value) : Result<T>;
