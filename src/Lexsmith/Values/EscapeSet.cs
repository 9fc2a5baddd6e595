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

    // Whether an escape can begin with an ASCII character and, last, with any other; and the same at the start of the text.
    private readonly bool[] _starters;
    private readonly bool[] _leadingStarters;

    public EscapeSet(ref TableReader reader, Dfa dfa, Escape[] escapes)
    {
        (_dfa, _escapes, _leadingState, _state) = (dfa, escapes, reader.Number(), reader.Number());
        (_starters, _leadingStarters) = (FindStarters(dfa, _state), FindStarters(dfa, _leadingState));
    }

    public override bool HasWork(ReadOnlySpan<char> text) => !text.IsEmpty && (_leadingStarters[IndexOf(text[0])] || SkipPlain(text, 1) < text.Length);

    public override void Run(ref Rewrite rewrite, Rule rule, bool undoesDoubling)
    {
        var text = rewrite.Text;
        var doubled = undoesDoubling && rule.Extent is Extent.Quote { IsDoubled: true } quote ? quote.Close : null;
        for (var at = 0; at < text.Length && rewrite.Fault is null;)
        {
            var next = Units.Decode(text, at);
            if (_dfa.Next(StateAt(at), _dfa.Classes.Of(next.Value)) != Dfa.Dead && Match(ref rewrite, at, out var end) is { } escape)
            {
                at = Apply(ref rewrite, escape, at, end);
            }
            else if (doubled is not null && text[at..].StartsWith(doubled.AsSpan()) && text[(at + doubled.Length)..].StartsWith(doubled.AsSpan()))
            {
                rewrite.Replace(at, at + (2 * doubled.Length), doubled);
                at += 2 * doubled.Length;
            }
            else
            {
                at = doubled is null ? SkipPlain(text, at + next.Length) : at + next.Length;
            }
        }
    }

    private static int IndexOf(char unit) => Math.Min((int)unit, CharacterClasses.AsciiCount);

    private static bool[] FindStarters(Dfa dfa, int state)
    {
        bool Starts(int characterClass) => dfa.Next(state, characterClass) != Dfa.Dead;
        var hasOthers = Enumerable.Range(0, dfa.Classes.Count).Any(each => Starts(each) && !dfa.Classes.TryAddAsciiMembers(each, []));
        return [.. Enumerable.Range(0, CharacterClasses.AsciiCount).Select(unit => Starts(dfa.Classes.Of(unit))), hasOthers];
    }

    private static string TextOf(int code) => code <= char.MaxValue ? ((char)code).ToString() : char.ConvertFromUtf32(code);

    private static bool IsSurrogate(int code) => code is >= 0xD800 and <= 0xDFFF;

    private int StateAt(int position) => position == 0 ? _leadingState : _state;

    /// <summary>The first position, from one after the start on, at which an escape may begin.</summary>
    private int SkipPlain(ReadOnlySpan<char> text, int position)
    {
        var starters = _starters;
        while ((uint)position < (uint)text.Length && !starters[IndexOf(text[position])])
        {
            position++;
        }

        return position;
    }

    private Escape? Match(ref Rewrite rewrite, int start, out int end)
    {
        var walk = rewrite.Walk(_dfa, StateAt(start), start);
        end = walk.AcceptEnd;
        return walk.Accept == Dfa.NoAccept ? null : _escapes[walk.Accept - Dfa.FirstRule];
    }

    /// <returns>Where the pass goes on, which is past the match if later escapes belong to its character.</returns>
    private int Apply(ref Rewrite rewrite, Escape escape, int start, int end)
    {
        var text = rewrite.Text;
        var replacement = escape.Meaning switch
        {
            EscapeMeaning.Text => escape.Text,
            EscapeMeaning.Kept or EscapeMeaning.Error => null,
            _ => ReadCharacter(ref rewrite, escape.Meaning, escape.CodeOf(text[start..end]), ref end),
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
    private string? ReadCharacter(ref Rewrite rewrite, EscapeMeaning meaning, int code, ref int end)
    {
        if (meaning == EscapeMeaning.Utf8 && code >= 0x80)
        {
            return ReadUtf8(ref rewrite, code, ref end);
        }

        if (meaning == EscapeMeaning.Utf16 && code is >= 0xD800 and < 0xDC00)
        {
            return ReadNextCode(ref rewrite, meaning, ref end) is >= 0xDC00 and <= 0xDFFF and var low ? TextOf(code) + TextOf(low) : null;
        }

        return code > Escape.LastCodePoint || (IsSurrogate(code) && meaning != EscapeMeaning.AnyUnit) ? null : TextOf(code);
    }

    private string? ReadUtf8(ref Rewrite rewrite, int lead, ref int end)
    {
        Span<byte> bytes = stackalloc byte[lead is < 0xC2 or > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4];
        for (var index = 0; index < bytes.Length; index++)
        {
            var code = index == 0 ? lead : ReadNextCode(ref rewrite, EscapeMeaning.Utf8, ref end);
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
    private int ReadNextCode(ref Rewrite rewrite, EscapeMeaning meaning, ref int position)
    {
        if (Match(ref rewrite, position, out var end) is not { } escape || escape.Meaning != meaning)
        {
            return -1;
        }

        var code = escape.CodeOf(rewrite.Text[position..end]);
        position = end;
        return code;
    }
}
