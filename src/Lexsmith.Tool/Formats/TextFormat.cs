using Lexsmith.Tool.Lexing;

namespace Lexsmith.Tool.Formats;

/// <summary>The formats that show the text itself. This cuts each token into plain text, line ends and hidden characters.</summary>
internal abstract class TextFormat
{
    private bool _isAfterReturn;

    /// <summary>Whether nothing has been written since the last line end.</summary>
    protected bool IsAtLineStart { get; set; } = true;

    protected abstract void WriteRun(ReadOnlySpan<char> text, TokenType type);

    /// <summary>Writes the escape that stands for a hidden character.</summary>
    protected abstract void WriteEscape(string escape, TokenType type);

    protected abstract void WriteLineEnd();

    protected void BeginText() => (_isAfterReturn, IsAtLineStart) = (false, true);

    protected void WriteText(in InputToken token)
    {
        var text = token.Type.Kind == "ByteOrderMark" && token.Start == 0 ? [] : token.Text;
        while (!text.IsEmpty)
        {
            var (start, length) = VisibleText.FindHidden(text);
            var isHidden = start == 0;
            var piece = text[..(isHidden ? length : start < 0 ? text.Length : start)];
            if (piece is "\r" or "\n")
            {
                // The two halves of a CRLF may be in different tokens.
                if (piece is "\r" || !_isAfterReturn)
                {
                    WriteLineEnd();
                }
            }
            else if (isHidden && piece is not "\t" && !IsHarmlessBlank(piece[0], token.Type))
            {
                WriteEscape(VisibleText.Escape(piece), token.Type);
            }
            else
            {
                WriteRun(piece, token.Type);
            }

            (_isAfterReturn, IsAtLineStart) = (piece is "\r", piece is "\r" or "\n");
            text = text[piece.Length..];
        }
    }

    // A no-break space or its like reads best as itself, unless it is the mistake.
    private static bool IsHarmlessBlank(char character, TokenType type) =>
        type.Error is null && char.GetUnicodeCategory(character) == System.Globalization.UnicodeCategory.SpaceSeparator;
}
