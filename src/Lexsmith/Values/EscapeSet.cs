using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>The <c>escapes</c> statements of one name: a pass that replaces each longest match, and leaves all other text.</summary>
internal sealed class EscapeSet(ref TableReader reader, Dfa dfa, Escape[] escapes) : TextStep
{
    private const int NoCode = -1;

    private readonly ValuePattern _atStart = new(dfa, reader.Number());
    private readonly ValuePattern _elsewhere = new(dfa, reader.Number());

    public override bool MayStart(int unit, bool isFirst) => (isFirst ? _atStart : _elsewhere).MayStart(unit);

    public override void Run(ref Rewrite rewrite, Rule rule)
    {
        var text = rewrite.Text;
        for (var at = 0; at < text.Length && rewrite.Fault is null;)
        {
            at = Starters.Next(text, ReadEscape(ref rewrite, at));
        }
    }

    /// <summary>Replaces the escape at a position, and gives the end of that or else of the character there.</summary>
    private int ReadEscape(ref Rewrite rewrite, int start)
    {
        if (Match(ref rewrite, start, out var end) is not { } escape)
        {
            return start + Units.Decode(rewrite.Text, start).Length;
        }

        switch (escape.Meaning)
        {
            case EscapeMeaning.Kept:
                break;
            case EscapeMeaning.Text:
                rewrite.Replace(start, end, escape.Text.AsSpan());
                break;
            case EscapeMeaning.Error:
                rewrite.Fail(start, end, escape.Text, "");
                break;
            case var meaning when ReadCharacter(ref rewrite, meaning, escape.CodeOf(rewrite.Text[start..end]), ref end) is not NoCode and var code:
                rewrite.Replace(start, end, code);
                break;
            default:
                rewrite.Fail(start, end, "", escape.Meaning == EscapeMeaning.Utf8 ? " is no character in UTF-8" : " is no Unicode character");
                break;
        }

        return end;
    }

    private Escape? Match(ref Rewrite rewrite, int start, out int end)
    {
        var accept = rewrite.Walk(dfa, (start == 0 ? _atStart : _elsewhere).State, start, out end);
        return accept == Dfa.NoAccept ? null : escapes[accept - Dfa.FirstRule];
    }

    /// <summary>The character that starts with a code. The end moves past the escapes that hold its further units.</summary>
    private int ReadCharacter(ref Rewrite rewrite, EscapeMeaning meaning, int code, ref int end)
    {
        if (meaning == EscapeMeaning.Utf8 && code >= 0x80)
        {
            return ReadUtf8(ref rewrite, code, ref end);
        }

        if (meaning == EscapeMeaning.Utf16 && code is >= 0xD800 and < 0xDC00)
        {
            return ReadNextCode(ref rewrite, meaning, ref end) is >= 0xDC00 and <= 0xDFFF and var low ? char.ConvertToUtf32((char)code, (char)low) : NoCode;
        }

        return code > Escape.LastCodePoint || (code is >= 0xD800 and <= 0xDFFF && meaning != EscapeMeaning.AnyUnit) ? NoCode : code;
    }

    private int ReadUtf8(ref Rewrite rewrite, int lead, ref int end)
    {
        Span<byte> bytes = stackalloc byte[lead is < 0xC2 or > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4];
        for (var index = 0; index < bytes.Length; index++)
        {
            var code = index == 0 ? lead : ReadNextCode(ref rewrite, EscapeMeaning.Utf8, ref end);
            if (code is NoCode or > byte.MaxValue)
            {
                return NoCode;
            }

            bytes[index] = (byte)code;
        }

        var character = Units.Decode<byte>(bytes, 0);
        return bytes.Length > 1 && character.Length == bytes.Length ? character.Value : NoCode;
    }

    /// <summary>Takes the escape at a position if it has this meaning, and gives its code.</summary>
    private int ReadNextCode(ref Rewrite rewrite, EscapeMeaning meaning, ref int position)
    {
        if (Match(ref rewrite, position, out var end) is not { } escape || escape.Meaning != meaning)
        {
            return NoCode;
        }

        var code = escape.CodeOf(rewrite.Text[position..end]);
        position = end;
        return code;
    }
}
