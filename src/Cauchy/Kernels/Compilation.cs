[module: SkipLocalsInit]

namespace Cauchy.Kernels;

/// <summary>Short names for the two ways in which kernels are compiled.</summary>
internal static class Compilation
{
    /// <summary>A step of a loop.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// A loop: optimised from its first call, and kept apart because the JIT stops inlining in large methods.
    /// </summary>
    public const MethodImplOptions Loop = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
