using Lexsmith.Matching.Plain;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>The <c>escapes</c> statements of one name: a pass that replaces each longest match, and leaves all other text.</summary>
internal sealed class EscapeSet : TextStep
{
    private readonly Dfa _dfa;
    private readonly Escape[] _escapes;
    private readonly int _leadingState;
    private readonly int _state;

    public EscapeSet(ref TableReader reader, Dfa dfa, Escape[] escapes) =>
        (_dfa, _escapes, _leadingState, _state) = (dfa, escapes, reader.Number(), reader.Number());

    public override void Run(ref Rewrite rewrite, Rule rule, bool undoesDoubling)
    {
        var text = rewrite.Text;
        var doubled = undoesDoubling && rule.Extent is Extent.Quote { IsDoubled: true } quote ? quote.Close : null;
        WalkMemo? failures = null;
        for (var at = 0; at < text.Length && rewrite.Fault is null;)
        {
            var next = Units.Decode(text, at);
            if (_dfa.Next(StateAt(at), _dfa.Classes.Of(next.Value)) != Dfa.Dead && Match(text, at, ref failures, out var end) is { } escape)
            {
                at = Apply(ref rewrite, escape, at, end, ref failures);
            }
            else if (doubled is not null && text[at..].StartsWith(doubled.AsSpan()) && text[(at + doubled.Length)..].StartsWith(doubled.AsSpan()))
            {
                rewrite.Replace(at, at + (2 * doubled.Length), doubled);
                at += 2 * doubled.Length;
            }
            else
            {
                at += next.Length;
            }
        }
    }

    private static string TextOf(int code) => code <= char.MaxValue ? ((char)code).ToString() : char.ConvertFromUtf32(code);

    private static bool IsSurrogate(int code) => code is >= 0xD800 and <= 0xDFFF;

    private int StateAt(int position) => position == 0 ? _leadingState : _state;

    private Escape? Match(ReadOnlySpan<char> text, int start, ref WalkMemo? failures, out int end)
    {
        var walk = new DfaWalk(StateAt(start), start);
        walk.Run(_dfa, text, isFinal: true, failures);
        end = walk.AcceptEnd;

        // Walks that read far and find nothing would make the pass quadratic, so from the first such on they are remembered.
        failures ??= walk.Position - end > WalkMemo.Spacing ? new WalkMemo() : null;
        return walk.Accept == Dfa.NoAccept ? null : _escapes[walk.Accept - Dfa.FirstRule];
    }

    /// <returns>Where the pass goes on, which is past the match if later escapes belong to its character.</returns>
    private int Apply(ref Rewrite rewrite, Escape escape, int start, int end, ref WalkMemo? failures)
    {
        var text = rewrite.Text;
        var replacement = escape.Meaning switch
        {
            EscapeMeaning.Text => escape.Text,
            EscapeMeaning.Kept or EscapeMeaning.Error => null,
            _ => ReadCharacter(text, escape.Meaning, escape.CodeOf(text[start..end]), ref end, ref failures),
        };
        if (replacement is not null)
        {
            rewrite.Replace(start, end, replacement);
        }
        else if (escape.Meaning != EscapeMeaning.Kept)
        {
            var written = Quoting.Quote(text[start..end]);
            rewrite.Fail(start, escape.Meaning switch
            {
                EscapeMeaning.Error => $"{escape.Text}: {written}",
                EscapeMeaning.Utf8 => $"{written} is no character in UTF-8",
                _ => $"{written} is no Unicode character",
            });
        }

        return end;
    }

    /// <summary>The character that starts with a code, taking in the escapes that hold its further units; null if there is none.</summary>
    private string? ReadCharacter(ReadOnlySpan<char> text, EscapeMeaning meaning, int code, ref int end, ref WalkMemo? failures)
    {
        if (meaning == EscapeMeaning.Utf8 && code >= 0x80)
        {
            return ReadUtf8(text, code, ref end, ref failures);
        }

        if (meaning == EscapeMeaning.Utf16 && code is >= 0xD800 and < 0xDC00)
        {
            return ReadNextCode(text, meaning, ref end, ref failures) is >= 0xDC00 and <= 0xDFFF and var low ? TextOf(code) + TextOf(low) : null;
        }

        return code > Escape.LastCodePoint || (IsSurrogate(code) && meaning != EscapeMeaning.AnyUnit) ? null : TextOf(code);
    }

    private string? ReadUtf8(ReadOnlySpan<char> text, int lead, ref int end, ref WalkMemo? failures)
    {
        Span<byte> bytes = stackalloc byte[lead is < 0xC2 or > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4];
        for (var index = 0; index < bytes.Length; index++)
        {
            var code = index == 0 ? lead : ReadNextCode(text, EscapeMeaning.Utf8, ref end, ref failures);
            if (code is < 0 or > byte.MaxValue)
            {
                return null;
            }

            bytes[index] = (byte)code;
        }

        var character = Units.Decode<byte>(bytes, 0);
        return bytes.Length > 1 && character.Length == bytes.Length ? TextOf(character.Value) : null;
    }

    /// <summary>Takes the escape at a position if it has this meaning, and gives its code; otherwise -1.</summary>
    private int ReadNextCode(ReadOnlySpan<char> text, EscapeMeaning meaning, ref int position, ref WalkMemo? failures)
    {
        if (Match(text, position, ref failures, out var end) is not { } escape || escape.Meaning != meaning)
        {
            return -1;
        }

        var code = escape.CodeOf(text[position..end]);
        position = end;
        return code;
    }
}
