namespace Lexsmith.Generator.Writers;

/// <summary>One of the three generated token structs. Each has <c>Kind</c>, <c>Text</c> and one field, <c>_token</c>, which is the run time's token.</summary>
/// <param name="Name">The struct's name.</param>
/// <param name="Unit">The code unit of its text: <c>char</c> or <c>byte</c>.</param>
/// <param name="IsRefStruct">Whether it comes from <c>Scan</c>, and so cannot be stored or be a type argument.</param>
internal sealed record TokenShape(string Name, string Unit, bool IsRefStruct)
{
    public static TokenShape Stored { get; } = new("Token", "char", IsRefStruct: false);

    public static TokenShape Span { get; } = new("SpanToken", "char", IsRefStruct: true);

    public static TokenShape Utf8 { get; } = new("Utf8Token", "byte", IsRefStruct: true);
}
