using Lexsmith.Dynamic;

namespace Lexsmith.Inspecting;

/// <summary>A token's value for display, or else why it has none.</summary>
internal readonly record struct ShownValue(string? Text, string? Error)
{
    /// <summary>An <c>Error</c> token gets neither, since its own message says what is wrong.</summary>
    public static ShownValue Of(DynamicToken token)
    {
        try
        {
            return token.Kind == DynamicKind.Error ? default : new(token.Inner.Value.Display(), null);
        }
        catch (LexerException failure)
        {
            return new(null, failure.Reason);
        }
    }
}
