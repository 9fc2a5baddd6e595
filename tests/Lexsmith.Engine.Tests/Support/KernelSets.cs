using Lexsmith.Engine.Kernels;

namespace Lexsmith.Engine.Tests.Support;

/// <summary>The kernels that this processor can run.</summary>
internal static class KernelSets
{
    public static KernelSet Scalar { get; } = new();

    public static IReadOnlyList<KernelSet> All { get; } =
    [
        Scalar,
        .. Vector128Kernels.IsSupported ? [new Vector128Kernels()] : Array.Empty<KernelSet>(),
        .. Avx2Kernels.IsSupported ? [new Avx2Kernels()] : Array.Empty<KernelSet>(),
        .. Avx512Kernels.IsSupported ? [new Avx512Kernels()] : Array.Empty<KernelSet>(),
    ];

    public static TheoryData<string> Names => [.. All.Select(each => each.GetType().Name)];

    public static KernelSet Named(string name) => All.Single(each => each.GetType().Name == name);
}
