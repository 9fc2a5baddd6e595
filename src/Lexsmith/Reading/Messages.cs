using Lexsmith.CompilerServices;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Reading;

/// <summary>Words the errors of a parser that met something it did not expect.</summary>
internal static class Messages
{
    public static LexerException Unexpected(string expected, StoredToken found) => Unexpected(expected, Describe(found), found.Location);

    public static LexerException Unexpected(string expected, string found, TextLocation location) => location.CreateError($"expected {expected} but found {found}");

    private static string Describe(StoredToken token)
    {
        var isBlank = token.TextSpan.IsWhiteSpace();
        if (token.Kind == KindInfo.Error)
        {
            return $"{(token.Length == 0 ? "an error" : Quoting.Quote(token.TextSpan))} ({token.ErrorMessage})";
        }

        return isBlank ? token.Definition!.GetDisplayName(token.Kind) : Quoting.Quote(token.TextSpan);
    }
}
