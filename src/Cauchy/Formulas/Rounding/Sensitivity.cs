namespace Cauchy.Formulas;

/// <summary>
/// The doubt of any function's result, found by computing it again with each argument moved by a multiple of its own
/// doubt. The moves follow a fixed sequence, so that results repeat.
/// </summary>
internal static class Sensitivity
{
    /// <summary>So many terms of a series are computed again.</summary>
    public const int MostSeriesTerms = 256;

    // A far move stands clear of the rounding of the function itself. A near one shows a pole within the doubt.
    private const double Far = 4096;
    private const double Near = 4;
    private const int FarRuns = 3;

    // Moves of mixed signs partly cancel.
    private const double Margin = 4;

    /// <summary>Computes the results from arguments that have each gone through the given function.</summary>
    public delegate Expansion<T>[] Computation<T>(Func<RoundedExpansion<T>, Expansion<T>> nudge);

    public static UndefinedResultException Unstable() =>
        new(
            "The rounding error of the argument leaves too few digits of this: "
                + "it is too large, or too near a singular point."
        );

    /// <summary>The doubt of each result.</summary>
    /// <exception cref="UndefinedResultException">Rounding changes a result altogether.</exception>
    public static Doubt[] Of<T>(IReadOnlyCollection<RoundedExpansion<T>> arguments, Computation<T> compute)
    {
        var mover = new Mover<T>(compute);
        Expansion<double>[] rounding = mover.Spread(RoundingOf, Far, FarRuns);
        Expansion<double>[] near = mover.Spread(RoundingOf, Near, 2);
        Expansion<double>[] swallowed = Passed(doubt => doubt.Swallowed);
        Expansion<double>[] underflow = Passed(doubt => doubt.Underflow);

        var doubts = new Doubt[rounding.Length];
        for (int i = 0; i < doubts.Length; i++)
        {
            Expansion<T> result = mover.Results[i];
            RequireStable(result, near[i], rounding[i]);
            doubts[i] = new(Doubt.Sum(rounding[i], RoundedExpansion<T>.LastPlaces(result)), swallowed[i], underflow[i]);
        }

        return doubts;

        Expansion<double>[] Passed(Func<Doubt, Expansion<double>> bound)
        {
            int runs = arguments.All(argument => bound(argument.Doubt).IsZero) ? 0 : 1;
            return mover.Spread((argument, k) => bound(argument.Doubt).At(k), Far, runs);
        }
    }

    // The function's own rounding acts as a move of the arguments would. That of a single number is accurate.
    private static double RoundingOf<T>(RoundedExpansion<T> argument, int k) =>
        argument.Doubt.Rounding.At(k) + (k > 0 ? Doubt.Unit * RoundedExpansion<T>.Size(argument, k) : 0);

    /// <summary>Around a regular point a result moves in proportion, so both distances give the same bound.</summary>
    private static void RequireStable<T>(Expansion<T> result, Expansion<double> near, Expansion<double> far)
    {
        const int Sample = 4;
        const double Disproportion = 32;
        double change = Largest(near.At);
        if (change > Largest(k => RoundedExpansion<T>.Size(result, k)) / 16 && change > Disproportion * Largest(far.At))
            throw Unstable();

        static double Largest(Func<int, double> size) => Enumerable.Range(0, Sample).Max(size);
    }

    private sealed class Mover<T>(Computation<T> compute)
    {
        private ulong state = 1;

        public Expansion<T>[] Results { get; } = compute(argument => Brief(argument));

        /// <summary>How far each result moves for each unit of the bound, at most.</summary>
        public Expansion<double>[] Spread(Func<RoundedExpansion<T>, int, double> bound, double distance, int runs)
        {
            List<Expansion<T>[]> outcomes = [];
            for (int run = 0; run < runs; run++)
            {
                // A zero may have to stay one, as the constant term of a series to revert does.
                if (
                    (Attempt(bound, distance, movesZeros: true) ?? Attempt(bound, distance, movesZeros: false)) is
                    { } moved
                )
                {
                    outcomes.Add(moved);
                }
            }

            return [.. Results.Select((result, i) => Change(result, outcomes.ConvertAll(moved => moved[i]), distance))];
        }

        private static Expansion<T> Brief(RoundedExpansion<T> argument) =>
            argument.IsPolynomial ? argument.Plain : argument.Plain.Below(Doubt.MostTerms);

        private static Expansion<double> Change(Expansion<T> result, List<Expansion<T>> outcomes, double distance)
        {
            if (outcomes.Count == 0)
                return Doubt.Zero;
            int start = outcomes.Append(result).Min(each => each.Start);
            int end = outcomes.Append(result).Max(each => each.End);
            return Doubt.Sizes(start, end, k => outcomes.Max(moved => Gap(moved, k)) * (Margin / distance));

            double Gap(Expansion<T> moved, int k) =>
                result.Ring.Inexact!.ToComplex(result.Ring.Subtract(moved.At(k), result.At(k))).Magnitude;
        }

        private Expansion<T>[]? Attempt(Func<RoundedExpansion<T>, int, double> bound, double distance, bool movesZeros)
        {
            try
            {
                return compute(Move);
            }
            catch (ArithmeticException)
            {
                return null;
            }

            Expansion<T> Move(RoundedExpansion<T> argument)
            {
                Expansion<T> value = Brief(argument);
                Ring<T> ring = value.Ring;
                T[] terms = value.Terms(0, Math.Min(value.KnownEnd, Math.Max(value.End, argument.Doubt.End)));
                for (int k = 0; k < terms.Length; k++)
                {
                    if (movesZeros || !ring.IsZero(terms[k]))
                    {
                        terms[k] = ring.Add(
                            terms[k],
                            ring.Inexact!.FromComplex(distance * NextFactor() * bound(argument, k))
                        );
                    }
                }

                return value.WithTerms(terms, 0);
            }
        }

        /// <summary>Between 1/2 and 1 in size, of either sign, from Knuth's linear congruential generator.</summary>
        private double NextFactor()
        {
            state = unchecked(state * 6364136223846793005 + 1442695040888963407);
            double uniform = Math.ScaleB(state >> 11, -53) - 0.5;
            return uniform + Math.CopySign(0.5, uniform);
        }
    }
}
