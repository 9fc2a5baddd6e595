namespace Lexsmith.Testing;

/// <summary>How many seeds the property tests take.</summary>
internal static class Seeds
{
    /// <summary>The multiple of the usual number, from <c>LEXSMITH_SEED_SCALE</c>.</summary>
    public static int Scale { get; } = int.TryParse(Environment.GetEnvironmentVariable("LEXSMITH_SEED_SCALE"), out var scale) ? scale : 1;
}
