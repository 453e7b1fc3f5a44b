using System.Collections;
using System.Diagnostics;

namespace Cauchy;

/// <summary>A view of a value's coefficients, which reads each one when it is asked for.</summary>
[DebuggerDisplay("Count = {Count}")]
internal sealed class CoefficientList<T>(int count, Func<int, T> read) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, count);
            return read(index);
        }
    }

    public IEnumerator<T> GetEnumerator()
    {
        for (int i = 0; i < count; i++)
            yield return read(i);
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
