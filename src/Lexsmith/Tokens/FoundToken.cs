using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>Words the token that a parser found in place of what it expected, alike for readers and cursors.</summary>
internal static class FoundToken
{
    public static string Describe(LexerDefinition definition, int kind, ReadOnlySpan<char> text, string? errorMessage) =>
        kind == KindInfo.Error ? $"{(text.IsEmpty ? "an error" : Quoting.Quote(text))} ({errorMessage})"
        : text.IsWhiteSpace() ? definition.GetDisplayName(kind)
        : Quoting.Quote(text);
}
