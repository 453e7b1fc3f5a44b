namespace Cauchy;

public abstract partial class Ring<T>
{
    /// <summary>The polynomial x.</summary>
    public Polynomial<T> X => this.Polynomial([Zero, One]);
}
