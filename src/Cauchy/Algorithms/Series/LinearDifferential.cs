namespace Cauchy.Algorithms;

/// <summary>
/// Solves k linear differential equations for k series u, term by term. Equation e reads Σ h[e][j][l]·B(l) u[j] = r[e],
/// summed over j and l, where B(l) multiplies the term of degree i by the binomial coefficient C(first + i, l). Each h
/// takes one online product, so n terms cost O(M(n) log n), and O(n) if the h are short.
/// </summary>
internal sealed class LinearDifferential<T>
{
    private readonly Ring<T> ring;
    private readonly T[][] sides;
    private readonly Factor[][][] factors;

    // B(l) u[j], as far as it is known.
    private readonly T[][][] weighted;
    private readonly T[] binomials;

    private LinearDifferential(Ring<T> ring, T[][][][] h, T[][] sides, int first)
    {
        this.ring = ring;
        this.sides = sides;
        factors = Array.ConvertAll(h, row =>
            Array.ConvertAll(row, each => Array.ConvertAll(each, f => new Factor(ring, f)))
        );
        weighted = Array.ConvertAll(h[0], each => Array.ConvertAll(each, f => new T[f.Length]));
        binomials = new T[h[0][0].Length];
        BigInteger binomial = 1;
        for (int l = 0; l < binomials.Length; l++)
        {
            binomials[l] = ring.FromInteger(binomial);
            binomial = binomial * (first - l) / (l + 1);
        }
    }

    /// <summary>
    /// As many terms as each h and r has, or those before the first that the equations do not settle.
    /// </summary>
    public static T[][] Solve(Ring<T> ring, T[][][][] h, T[][] sides, int first)
    {
        var system = new LinearDifferential<T>(ring, h, sides, first);
        int count = 0;
        try
        {
            while (count < sides[0].Length && system.TrySettle(count))
                count++;
        }
        catch (NotInvertibleException)
        {
            // The ring does not have the next term.
        }

        return Array.ConvertAll(system.weighted, each => each[0][..count]);
    }

    private bool TrySettle(int index)
    {
        if (sides.Length == 1)
        {
            T slope = Slope(0, 0);
            if (ring.IsZero(slope))
                return false;
            Keep(0, index, ring.Divide(ring.Subtract(sides[0][index], Carried(0, index)), slope));
        }
        else if (!TrySettleTogether(index))
        {
            return false;
        }

        for (int l = binomials.Length - 1; l > 0; l--)
            binomials[l] = ring.Add(binomials[l], binomials[l - 1]);
        return true;
    }

    private bool TrySettleTogether(int index)
    {
        var echelon = new Echelon<T>(ring, sides.Length);
        for (int equation = 0; equation < sides.Length; equation++)
        {
            var row = new T[sides.Length + 1];
            for (int unknown = 0; unknown < sides.Length; unknown++)
                row[unknown] = Slope(equation, unknown);
            row[^1] = ring.Subtract(Carried(equation, index), sides[equation][index]);
            echelon.Add(row);
        }

        int settled = 0;
        foreach ((int unknown, T value) in echelon.Determined())
        {
            Keep(unknown, index, value);
            settled++;
        }

        return settled == sides.Length;
    }

    /// <summary>What the present term of an unknown is multiplied by in an equation.</summary>
    private T Slope(int equation, int unknown)
    {
        T slope = ring.Zero;
        for (int l = 0; l < binomials.Length; l++)
            slope = ring.Add(slope, ring.Multiply(factors[equation][unknown][l].Constant, binomials[l]));
        return slope;
    }

    /// <summary>What the earlier terms add to an equation.</summary>
    private T Carried(int equation, int index)
    {
        T sum = ring.Zero;
        for (int unknown = 0; unknown < sides.Length; unknown++)
        {
            for (int l = 0; l < binomials.Length; l++)
                sum = ring.Add(sum, factors[equation][unknown][l].Next(weighted[unknown][l].AsSpan(0, index)));
        }

        return sum;
    }

    private void Keep(int unknown, int index, T value)
    {
        for (int l = 0; l < binomials.Length; l++)
            weighted[unknown][l][index] = ring.Multiply(value, binomials[l]);
        OnlineSolver.Watch<T>(ring, weighted[unknown][0], index);
    }

    /// <summary>One of the h, to multiply a series by while that is being found.</summary>
    private sealed class Factor
    {
        private readonly Ring<T> ring;
        private readonly T[] terms;
        private readonly T[]? shortTail;
        private readonly OnlineProduct<T> product;

        public Factor(Ring<T> ring, T[] terms)
        {
            this.ring = ring;
            this.terms = terms;
            ReadOnlySpan<T> tail = ring.Trim(terms.AsSpan(1));
            shortTail = tail.Length <= ring.Thresholds.OnlineBlock ? [.. Enumerable.Reverse(tail.ToArray())] : null;
            product = new OnlineProduct<T>(ring, isSquare: false);
        }

        public T Constant => terms[0];

        /// <summary>The next term of the product, but for the share of the constant term.</summary>
        public T Next(ReadOnlySpan<T> earlier)
        {
            int count = Math.Min(earlier.Length, shortTail?.Length ?? terms.Length);
            if (count == 0)
                return ring.Zero;
            return shortTail is null
                ? product.Next(ring, terms.AsSpan(1, count), earlier)
                : ring.Reduce(ring.Dot(shortTail.AsSpan(^count), earlier[^count..]));
        }
    }
}
