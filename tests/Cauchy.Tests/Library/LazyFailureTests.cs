namespace Cauchy.Tests;

/// <summary>
/// Makes a read fail at each of its steps in turn, and compares the next read with an undisturbed one.
/// </summary>
public sealed class LazyFailureTests
{
    private const int Kinds = 16;

    public static TheoryData<int> AllKinds { get; } = [.. Enumerable.Range(0, Kinds)];

    [Theory]
    [MemberData(nameof(AllKinds))]
    public void ArithmeticMayThrowOrCancelAtAnyStep(int kind)
    {
        const int Terms = 11;
        Ring<Watched> ring = Ring.Of<Watched>().With(Thresholds.Lowest);
        Watched[] expected = Build(ring, kind, _ => { }).ToSeries(Terms).ToArray();
        foreach (bool cancels in (bool[])[false, true])
        {
            int step = 0;
            for (bool hasFailed = true; hasFailed; step++)
            {
                LazySeries<Watched> series = Build(ring, kind, _ => Watched.OnStep?.Invoke());
                using var cancellation = new CancellationTokenSource();
                int left = step;
                Watched.OnStep = () =>
                {
                    if (left-- == 0)
                        Fail(cancels ? cancellation : null);
                };
                Exception? error = Record.Exception(() => series.ToSeries(Terms, cancellation.Token));
                Watched.OnStep = null;
                hasFailed = left < 0;
                Assert.True(error is null or TimeoutException or OperationCanceledException, $"{error}");
                Assert.Equal(expected, series.ToSeries(Terms).ToArray());
            }

            Assert.True(step > Terms);
        }
    }

    [Theory]
    [MemberData(nameof(AllKinds))]
    public void TransformsSurviveAFailureAtEveryIndex(int kind)
    {
        AssertSurvives(Known.F.With(Thresholds.Lowest), 150);
        AssertSurvives(Ring.Mod32(1_000_000_007), 300);
        AssertSurvives(Ring.Rationals.With(Thresholds.Lowest), 20);

        void AssertSurvives<T>(Ring<T> ring, int terms)
        {
            Action<int>? onCall = null;
            LazySeries<T> series = Build(ring, kind, index => onCall?.Invoke(index));
            int failures = 0;
            for (int step = 0; step < 2 * terms; step++)
            {
                using var cancellation = new CancellationTokenSource();
                onCall = _ => Fail(step % 2 == 0 ? null : cancellation);
                failures += Record.Exception(() => series.ToSeries(terms, cancellation.Token)) is null ? 0 : 1;
            }

            onCall = null;
            Assert.True(failures > terms);
            Assert.Equal(Build(ring, kind, _ => { }).ToSeries(terms), series.ToSeries(terms));
        }
    }

    private static void Fail(CancellationTokenSource? cancellation) =>
        (cancellation ?? throw new TimeoutException()).Cancel();

    private static LazySeries<T> Build<T>(Ring<T> ring, int kind, Action<int> onCall)
    {
        Polynomial<T> x = ring.X;
        LazySeries<T> f = ring.LazySeries<T>(index =>
        {
            onCall(index);
            return ring.FromInteger(index * (index + 2));
        });
        return kind switch
        {
            0 => f * (f + 1) - f * f * (2 + x),
            1 => f / (f + x) + (1 + f).Inverse(),
            2 => f.Derivative().Substitute(3, 2) + f.Integral().Substitute(2, 1),
            3 => f.Exp() + (1 + f).Log(),
            4 => ((1 + f) * x * x).Sqrt(),
            5 => (1 + f).Pow(new Rational(-2, 3)),
            6 => f.Multiset(),
            7 => f.Sin() + f.Cosh(),
            8 => f.Tan() + f.Atan(),
            9 => f.Asin(),
            10 => f.Laplace() + f.Borel(),
            11 => ring.Define(t => t * t + f),
            12 => ring.Define(t => f / (1 - t)),
            13 => ring.Define(t => t.Substitute(1, 2) / 2 + (x + x * x * t) / f),
            14 => ring.Define(t => f + 1 - t.Cos()),
            _ => ring.Define(2, u => [u[1] * u[0] + f, u[0].Substitute(2, 3) + x * u[1].Exp()])[0],
        };
    }

    /// <summary>A residue that reports each operation on it.</summary>
    private readonly record struct Watched(uint Value)
        : IAdditionOperators<Watched, Watched, Watched>,
            ISubtractionOperators<Watched, Watched, Watched>,
            IMultiplyOperators<Watched, Watched, Watched>,
            IDivisionOperators<Watched, Watched, Watched>,
            IAdditiveIdentity<Watched, Watched>,
            IMultiplicativeIdentity<Watched, Watched>
    {
        [ThreadStatic]
        public static Action? OnStep;

        public static Watched AdditiveIdentity => new(0);

        public static Watched MultiplicativeIdentity => new(1);

        public static Watched operator +(Watched a, Watched b) => Step(Known.F.Add(a.Value, b.Value));

        public static Watched operator -(Watched a, Watched b) => Step(Known.F.Subtract(a.Value, b.Value));

        public static Watched operator *(Watched a, Watched b) => Step(Known.F.Multiply(a.Value, b.Value));

        public static Watched operator /(Watched a, Watched b) => Step(Known.F.Divide(a.Value, b.Value));

        private static Watched Step(uint value)
        {
            OnStep?.Invoke();
            return new(value);
        }
    }
}
