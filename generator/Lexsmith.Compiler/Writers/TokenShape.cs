namespace Lexsmith.Compiler.Writers;

/// <summary>What differs between the generated types for a span of UTF-16 and for one of UTF-8.</summary>
/// <param name="Name">The token struct.</param>
/// <param name="Unit">The span's element type.</param>
/// <param name="Encoding">The encoding, for docs.</param>
/// <param name="Units">What offsets count, for docs.</param>
internal sealed record TokenShape(string Name, string Unit, string Encoding, string Units)
{
    public static IReadOnlyList<TokenShape> All { get; } = [new("SpanToken", "char", "UTF-16", "UTF-16 units"), new("Utf8Token", "byte", "UTF-8", "bytes")];
}
