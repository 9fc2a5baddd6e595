using Lexsmith.Dynamic;
using Lexsmith.Tokens;

namespace Lexsmith.Inspecting;

/// <summary>What a program could read from a token, for display.</summary>
/// <param name="Text">Its value; a number is in decimal.</param>
/// <param name="Error">Why it has no value. An <c>Error</c> token has neither, since its own message says what is wrong.</param>
/// <param name="Parts">What its named groups matched.</param>
internal sealed record ShownValue(string? Text, string? Error, IReadOnlyList<(string Name, string Text)> Parts)
{
    public static ShownValue Of(DynamicToken token, DynamicLexer lexer)
    {
        var found = lexer.PartNames.Count == 0 ? default : FoundParts.In(token.Inner);
        List<(string, string)> parts = [.. lexer.PartNames.Select((name, number) => (name, Part: found.Get(token.Inner, number))).Where(each => each.Part.Success).Select(each => (each.name, each.Part.Text))];
        try
        {
            return new(token.Kind == DynamicKind.Error ? null : token.Inner.Value.Display(), null, parts);
        }
        catch (LexerException failure)
        {
            return new(null, failure.Reason, parts);
        }
    }
}
