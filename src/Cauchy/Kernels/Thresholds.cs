namespace Cauchy.Kernels;

/// <summary>
/// Every size at which one method gives way to another. The constants belong to the kernels; each kind of ring has its
/// own instance, which tests replace with <see cref="Lowest"/>. The "thresholds" command of the benchmarks times each
/// property at half and at twice its value.
/// </summary>
internal sealed record Thresholds
{
    /// <summary>The block of a transform that is finished within the first-level cache.</summary>
    public const int LeafBytes = 16384;

    /// <summary>The most products of words for which setting up the vector loop costs more than it saves.</summary>
    public const int ScalarProducts = 25;

    /// <summary>The fewest words that are quicker in a part of a vector than one by one.</summary>
    public const int ShortestPartial = 7;

    /// <summary>The same for a linear combination or a dot product, which reduce once for several products.</summary>
    public const int ShortestVectorSum = 10;

    /// <summary>The longest operand of a product of words that goes to its loop untrimmed and unpadded.</summary>
    public const int ShortProduct = 32;

    /// <summary>A window of up to this many coefficients of a longer product is quicker as dot products.</summary>
    public const int DottedWindow = 3;

    /// <summary>The blocks of a recurrence within which its zero terms are not worth skipping.</summary>
    public const int DenseBlocks = 4;

    /// <summary>The fewest points at which a word ring runs Horner's rule in lanes.</summary>
    public const int HornerLanes = 4;

    /// <summary>The longest polynomial that is shifted by Horner's rule, one element at a time.</summary>
    public const int HornerShift = 6;

    /// <summary>The most coefficients that a word ring evaluates by Horner's rule, for each point.</summary>
    public const int HornerTerms = 192;

    /// <summary>The longest transform whose roots are cheaper to load than to do without.</summary>
    public const int TabledLength = 1 << 17;

    /// <summary>The least transform that two threads finish sooner than one.</summary>
    public const int ParallelWords = 1 << 14;

    /// <summary>The terms from which a series takes long transforms, and next to no time in its base case.</summary>
    public const int LongSeries = 1 << 16;

    /// <summary>The fewest products of complex numbers that repay parting them into four real products.</summary>
    public const int PartedProducts = 512;

    /// <summary>The same for the terms of the short operand.</summary>
    public const int PartedTerms = 6;

    /// <summary>The complex numbers in a block that is finished within the first-level cache.</summary>
    public const int ComplexLeaf = 1024;

    /// <summary>The longest Fourier transform that is faster with a whole table of roots, and in one panel.</summary>
    public const int ShortFourier = 1 << 16;

    /// <summary>The longest Fourier transform that is faster in one column than in panels.</summary>
    public const int TinyFourier = 30;

    /// <summary>The largest prime factor of a length for which butterflies beat a chirp.</summary>
    public const int LargestFourierRadix = 61;

    /// <summary>The columns in a panel of a long Fourier transform.</summary>
    public const int PanelColumns = 32;

    /// <summary>What a product of two rows of a nested ring costs beside its coefficients, in coefficients.</summary>
    public const int RowOverhead = 32;

    /// <summary>The most short products that take a remainder sooner than Barrett's two long ones.</summary>
    public const int MostFolds = 6;

    /// <summary>The largest prime factor of a length for which a direct transform of residues beats a chirp.</summary>
    public const int ModularRadix = 31;

    /// <summary>The largest table of twiddles that beats computing them, over the square of their digits.</summary>
    public const int TwiddleBytes = 1 << 16;

    /// <summary>The least n for which a product modulo x^n ± 1 takes a transform. Two vectors must fit.</summary>
    public const int ShortestWrap = 32;

    /// <summary>The fewest big residues that are multiplied sooner in a tile than one at a time.</summary>
    public const int TileResidues = 8;

    /// <summary>The limbs of the largest modulus that is quicker at a fixed width than by transforms.</summary>
    public const int ModulusLimbs = 96;

    /// <summary>The vectors in the longest operand over GF(2) that is multiplied by the schoolbook method.</summary>
    public const int CarrylessKaratsuba = 8;

    /// <summary>The same in words, when at most half of the product is wanted. It covers the widest vectors.</summary>
    public const int LongestCarrylessWindow = 96;

    /// <summary>The vectors in the shortest operand over GF(2) that is multiplied by the additive transform.</summary>
    public const int AdditiveTransform = 128;

    /// <summary>The most words in a quotient and a divisor over GF(2) that do not repay a reciprocal.</summary>
    public const int BitDivision = 48;

    /// <summary>The most words of division steps over GF(2) that are taken without recursion.</summary>
    public const int BitRounds = 96;

    /// <summary>The most words in operands over GF(2) whose gcd is faster without matrices.</summary>
    public const int BitGcd = 600;

    /// <summary>The greatest ratio of lengths at which two residues to a word beat a product in blocks.</summary>
    public const int PairedLopsided = 4;

    /// <summary>The shortest operand over GF(2^k), for k above 32, that is faster in slots of bits.</summary>
    public const int WideSlots = 768;

    /// <summary>The largest field of odd order that works on tables of logarithms.</summary>
    public const int TabledField = 1 << 16;

    /// <summary>The fewest elements of a larger field of odd order that repay the matrix of a factor.</summary>
    public const int DigitRows = 6;

    /// <summary>Moduli below 2^31 with a transform of their own.</summary>
    public static Thresholds TransformPrime { get; } =
        new()
        {
            RecurrenceBlock = 16,
            RecurrenceTerms = 160,
            ClassicalEuclid = 384,
            ClassicalCofactors = 80,
            TabledComposition = 80,
            HornerPoints = 448,
            TreeLeaf = 32,
            EuclidSteps = 128,
        };

    /// <summary>Other moduli below 2^32.</summary>
    public static Thresholds Word { get; } =
        new()
        {
            DirectProduct = 208,
            LopsidedProduct = 96,
            SparseTerms = 8,
            SeriesBase = 128,
            TreeLeaf = 64,
            EuclidSteps = 256,
            OnlineBlock = 128,
            RecurrenceBlock = 16,
            RecurrenceTerms = 448,
            TabledReversion = 240,
            TabledComposition = 208,
            ClassicalEuclid = 640,
            ClassicalCofactors = 96,
            HornerPoints = 768,
        };

    /// <summary>Those up to 2^30 with a transform, in sixteen lanes, where the quadratic methods last longer.</summary>
    public static Thresholds TransformPrimeLanes { get; } =
        TransformPrime with
        {
            DirectProduct = 84,
            RecurrenceTerms = 320,
            TabledReversion = 128,
            TabledComposition = 104,
            ClassicalEuclid = 1024,
            ClassicalCofactors = 176,
            HornerPoints = 1024,
        };

    /// <summary>The same without a transform.</summary>
    public static Thresholds WordLanes { get; } =
        Word with
        {
            DirectProduct = 240,
            RecurrenceTerms = 576,
            ClassicalEuclid = 1536,
            ClassicalCofactors = 176,
            HornerPoints = 1792,
        };

    /// <summary>Moduli up to 2^64, without vector loops.</summary>
    public static Thresholds DoubleWord { get; } =
        new()
        {
            DirectProduct = 26,
            LopsidedProduct = 4,
            SparseTerms = 10,
            SeriesBase = 64,
            TreeLeaf = 16,
            EuclidSteps = 32,
            OnlineBlock = 32,
            ClassicalEuclid = 128,
        };

    /// <summary>The same with them.</summary>
    public static Thresholds DoubleWordLanes { get; } =
        DoubleWord with
        {
            DirectProduct = 88,
            LopsidedProduct = 32,
            EuclidSteps = 64,
            RecurrenceBlock = 8,
            RecurrenceTerms = 384,
            TabledReversion = 136,
            TabledComposition = 104,
            ClassicalEuclid = 576,
            ClassicalCofactors = 80,
            HornerPoints = 704,
        };

    /// <summary>Moduli of up to <see cref="ModulusLimbs"/> limbs.</summary>
    public static Thresholds FixedWidth { get; } =
        new()
        {
            DirectProduct = 14,
            LopsidedProduct = 5,
            SparseTerms = 12,
            SeriesBase = 32,
            HornerPoints = 96,
            TreeLeaf = 8,
            EuclidSteps = 32,
            OnlineBlock = 16,
        };

    /// <summary>GF(2^k) for k up to 8.</summary>
    public static Thresholds ByteField { get; } =
        new()
        {
            DirectProduct = 1280,
            LopsidedProduct = 512,
            SparseTerms = 4,
            SeriesBase = 32,
            TreeLeaf = 16,
            EuclidSteps = 128,
            OnlineBlock = 32,
        };

    /// <summary>Larger fields of characteristic 2, and small ones of odd order.</summary>
    public static Thresholds GaloisField { get; } =
        new()
        {
            DirectProduct = 80,
            LopsidedProduct = 32,
            SparseTerms = 8,
            SeriesBase = 32,
            TreeLeaf = 32,
            EuclidSteps = 32,
            OnlineBlock = 32,
        };

    /// <summary>Fields of odd order that are too large for tables.</summary>
    public static Thresholds DigitField { get; } =
        new()
        {
            DirectProduct = 1,
            LopsidedProduct = 0,
            SparseTerms = 2,
            SeriesBase = 8,
            TreeLeaf = 4,
            EuclidSteps = 32,
            OnlineBlock = 8,
        };

    /// <summary>Big numbers, and types that the library does not know.</summary>
    public static Thresholds Big { get; } =
        new()
        {
            DirectProduct = 6,
            LopsidedProduct = 2,
            SparseTerms = 12,
            SeriesBase = 8,
            TreeLeaf = 4,
            EuclidSteps = 8,
            OnlineBlock = 8,
        };

    public static Thresholds Floating { get; } =
        new()
        {
            DirectProduct = 96,
            SparseTerms = 32,
            SeriesBase = 256,
            OnlineBlock = 256,
        };

    /// <summary>Makes every recursion run on short operands.</summary>
    public static Thresholds Lowest { get; } =
        new()
        {
            DirectProduct = 1,
            LopsidedProduct = 1,
            SparseTerms = 2,
            SeriesBase = 2,
            SmallModulusLength = 0,
            SievedFactors = 0,
            LiftedDigits = 0,
            TreeLeaf = 1,
            EuclidSteps = 2,
            OnlineBlock = 2,
            FractionSeries = 3,

            TiledQuotient = 8,
            EuclidInLanes = 4,
            QuotientByRule = 2,
            HornerLeaf = 6,
            InterpolationLeaf = 2,
            ClassicalEuclid = 4,
            GiantSteps = 2,
            ClassicalCofactors = 4,
            TabledReversion = 0,
        };

    /// <summary>The longest operands of equal length that are multiplied without a transform.</summary>
    public int DirectProduct { get; init; } = 52;

    /// <summary>The same for the short operand, when the other is very long.</summary>
    public int LopsidedProduct { get; init; } = 20;

    /// <summary>
    /// The most nonzero terms for which a series takes a recurrence, and a product goes term by term.
    /// </summary>
    public int SparseTerms { get; init; } = 2;

    /// <summary>The most terms of a series that come from its recurrence rather than from Newton's iteration.</summary>
    public int SeriesBase { get; init; } = 32;

    /// <summary>A larger count in its place, where the recurrence has a loop of its own.</summary>
    public int? RecurrenceTerms { get; init; }

    /// <summary>The terms that such a loop takes between two products.</summary>
    public int? RecurrenceBlock { get; init; }

    /// <summary>The most indices whose inverses and factorials a word ring keeps.</summary>
    public int TabledIndices { get; init; } = 1024;

    /// <summary>The most terms of a reversion from a table of powers, where elements have a fixed size.</summary>
    public int TabledReversion { get; init; } = 96;

    /// <summary>The same for the outer series of a composition, if not four times the base of a series.</summary>
    public int? TabledComposition { get; init; }

    /// <summary>The longest polynomials over a finite ring whose remainders are taken one by one.</summary>
    public int ClassicalEuclid { get; init; } = 32;

    /// <summary>The same when their cofactors are wanted too.</summary>
    public int ClassicalCofactors { get; init; } = 24;

    /// <summary>The most points to evaluate without a tree, if not eight leaves; half as many to interpolate.</summary>
    public int? HornerPoints { get; init; }

    /// <summary>The longest polynomial that factoring over Z handles by schoolbook loops modulo its prime.</summary>
    public int SmallModulusLength { get; init; } = 320;

    /// <summary>The most modular factors whose subsets are all tested, in place of lattice reduction.</summary>
    public int SievedFactors { get; init; } = 13;

    /// <summary>The most digits times coefficients that Hensel lifting takes one digit at a time.</summary>
    public int LiftedDigits { get; init; } = 100_000;

    /// <summary>The fewest steps of a recurrence with polynomial coefficients that are taken in strides.</summary>
    public int GiantSteps { get; init; } = 4096;

    /// <summary>Points in a leaf of a subproduct tree. A power of two.</summary>
    public int TreeLeaf { get; init; } = 16;

    /// <summary>Division steps in the base case of the half-GCD. A power of two.</summary>
    public int EuclidSteps { get; init; } = 64;

    /// <summary>The smallest block of an online product. A power of two.</summary>
    public int OnlineBlock { get; init; } = 64;

    /// <summary>The most terms of a dense series over Z or Q that are found without going modulo primes.</summary>
    public int FractionSeries { get; init; } = 40;

    /// <summary>The longest dense series of small integers that divides sooner by its recurrence.</summary>
    public int TiledQuotient { get; init; } = 2500;

    /// <summary>The longest operands over Z whose resultant is found modulo several primes side by side.</summary>
    public int EuclidInLanes { get; init; } = 1536;

    /// <summary>The longest exact quotient over Z that is found term by term.</summary>
    public int QuotientByRule { get; init; } = 10;

    /// <summary>The longest polynomial over Z that is shifted by 1 with Horner's rule.</summary>
    public int HornerLeaf { get; init; } = 384;

    /// <summary>The most points over Q that interpolation takes in one by one.</summary>
    public int InterpolationLeaf { get; init; } = 16;
}
