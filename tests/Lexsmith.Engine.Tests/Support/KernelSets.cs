using Lexsmith.Kernels;

namespace Lexsmith.Engine.Tests.Support;

/// <summary>The kernels that can be run here.</summary>
internal static class KernelSets
{
    public static KernelSet Scalar { get; } = new();

    public static IReadOnlyList<KernelSet> All { get; } =
    [
        Scalar,
        .. Vector128Kernels.IsSupported ? [new Vector128Kernels()] : Array.Empty<KernelSet>(),
        .. Avx2Kernels.IsSupported ? [new Avx2Kernels()] : Array.Empty<KernelSet>(),

        // The real ones where the processor has them, and otherwise this project's emulated copy.
        KernelSet.Best.GetType().Name == nameof(Avx512Kernels) ? KernelSet.Best : new Avx512Kernels(),
    ];

    public static TheoryData<string> Names => [.. All.Select(each => each.GetType().Name)];

    public static KernelSet Named(string name) => All.Single(each => each.GetType().Name == name);
}
