namespace Cauchy;

// The operators that generic math can ask for. There are no identities, since 0 and 1 depend on a ring.
public sealed partial class Polynomial<T>
    : IAdditionOperators<Polynomial<T>, Polynomial<T>, Polynomial<T>>,
        IAdditionOperators<Polynomial<T>, T, Polynomial<T>>,
        ISubtractionOperators<Polynomial<T>, Polynomial<T>, Polynomial<T>>,
        ISubtractionOperators<Polynomial<T>, T, Polynomial<T>>,
        IMultiplyOperators<Polynomial<T>, Polynomial<T>, Polynomial<T>>,
        IMultiplyOperators<Polynomial<T>, T, Polynomial<T>>,
        IDivisionOperators<Polynomial<T>, Polynomial<T>, Polynomial<T>>,
        IDivisionOperators<Polynomial<T>, T, Polynomial<T>>,
        IModulusOperators<Polynomial<T>, Polynomial<T>, Polynomial<T>>,
        IUnaryNegationOperators<Polynomial<T>, Polynomial<T>>,
        IEqualityOperators<Polynomial<T>, Polynomial<T>, bool>;

public sealed partial class RationalFunction<T>
    : IAdditionOperators<RationalFunction<T>, RationalFunction<T>, RationalFunction<T>>,
        IAdditionOperators<RationalFunction<T>, T, RationalFunction<T>>,
        ISubtractionOperators<RationalFunction<T>, RationalFunction<T>, RationalFunction<T>>,
        ISubtractionOperators<RationalFunction<T>, T, RationalFunction<T>>,
        IMultiplyOperators<RationalFunction<T>, RationalFunction<T>, RationalFunction<T>>,
        IMultiplyOperators<RationalFunction<T>, T, RationalFunction<T>>,
        IDivisionOperators<RationalFunction<T>, RationalFunction<T>, RationalFunction<T>>,
        IDivisionOperators<RationalFunction<T>, T, RationalFunction<T>>,
        IUnaryNegationOperators<RationalFunction<T>, RationalFunction<T>>,
        IEqualityOperators<RationalFunction<T>, RationalFunction<T>, bool>;

public sealed partial class PowerSeries<T>
    : IAdditionOperators<PowerSeries<T>, PowerSeries<T>, PowerSeries<T>>,
        IAdditionOperators<PowerSeries<T>, T, PowerSeries<T>>,
        ISubtractionOperators<PowerSeries<T>, PowerSeries<T>, PowerSeries<T>>,
        ISubtractionOperators<PowerSeries<T>, T, PowerSeries<T>>,
        IMultiplyOperators<PowerSeries<T>, PowerSeries<T>, PowerSeries<T>>,
        IMultiplyOperators<PowerSeries<T>, T, PowerSeries<T>>,
        IDivisionOperators<PowerSeries<T>, PowerSeries<T>, PowerSeries<T>>,
        IDivisionOperators<PowerSeries<T>, T, PowerSeries<T>>,
        IUnaryNegationOperators<PowerSeries<T>, PowerSeries<T>>,
        IEqualityOperators<PowerSeries<T>, PowerSeries<T>, bool>;

public sealed partial class PuiseuxSeries<T>
    : IAdditionOperators<PuiseuxSeries<T>, PuiseuxSeries<T>, PuiseuxSeries<T>>,
        IAdditionOperators<PuiseuxSeries<T>, T, PuiseuxSeries<T>>,
        ISubtractionOperators<PuiseuxSeries<T>, PuiseuxSeries<T>, PuiseuxSeries<T>>,
        ISubtractionOperators<PuiseuxSeries<T>, T, PuiseuxSeries<T>>,
        IMultiplyOperators<PuiseuxSeries<T>, PuiseuxSeries<T>, PuiseuxSeries<T>>,
        IMultiplyOperators<PuiseuxSeries<T>, T, PuiseuxSeries<T>>,
        IDivisionOperators<PuiseuxSeries<T>, PuiseuxSeries<T>, PuiseuxSeries<T>>,
        IDivisionOperators<PuiseuxSeries<T>, T, PuiseuxSeries<T>>,
        IUnaryNegationOperators<PuiseuxSeries<T>, PuiseuxSeries<T>>,
        IEqualityOperators<PuiseuxSeries<T>, PuiseuxSeries<T>, bool>;

public sealed partial class LazySeries<T>
    : IAdditionOperators<LazySeries<T>, LazySeries<T>, LazySeries<T>>,
        IAdditionOperators<LazySeries<T>, T, LazySeries<T>>,
        ISubtractionOperators<LazySeries<T>, LazySeries<T>, LazySeries<T>>,
        ISubtractionOperators<LazySeries<T>, T, LazySeries<T>>,
        IMultiplyOperators<LazySeries<T>, LazySeries<T>, LazySeries<T>>,
        IMultiplyOperators<LazySeries<T>, T, LazySeries<T>>,
        IDivisionOperators<LazySeries<T>, LazySeries<T>, LazySeries<T>>,
        IDivisionOperators<LazySeries<T>, T, LazySeries<T>>,
        IUnaryNegationOperators<LazySeries<T>, LazySeries<T>>;

public sealed partial class FallingFactorialPolynomial<T>
    : IAdditionOperators<FallingFactorialPolynomial<T>, FallingFactorialPolynomial<T>, FallingFactorialPolynomial<T>>,
        ISubtractionOperators<
            FallingFactorialPolynomial<T>,
            FallingFactorialPolynomial<T>,
            FallingFactorialPolynomial<T>
        >,
        IMultiplyOperators<FallingFactorialPolynomial<T>, FallingFactorialPolynomial<T>, FallingFactorialPolynomial<T>>,
        IUnaryNegationOperators<FallingFactorialPolynomial<T>, FallingFactorialPolynomial<T>>,
        IEqualityOperators<FallingFactorialPolynomial<T>, FallingFactorialPolynomial<T>, bool>;
