using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>
/// Recognises text to match that lacks its quotes, as in <c>comment //</c> or <c>quote "</c>.
/// Read as a pattern, a literal or a comment, it would get advice that leads to another mistake. No right statement has such text.
/// </summary>
internal static class UnquotedText
{
    /// <summary>Rejects such text at the cursor, and that of the next arguments with it, so that one fix mends <c>comment /* */</c>.</summary>
    public static bool TryReject(Line line)
    {
        if (line.Position >= line.End || !IsPunctuation(line.Current))
        {
            return false;
        }

        var (slots, index) = NextArgument(line);
        var (quoted, end) = (new List<string>(), line.Position);
        for (var start = line.Position; Slot.At(slots, index + quoted.Count) is { } slot && (quoted.Count == 0 || !slot.Repeats); start = NextText(line, end))
        {
            var text = TextAt(line, start);
            if (!LacksQuotes(line, start, text, slot) || (quoted.Count == 0 ? slot.IsOptional : text[0] == '#'))
            {
                break;
            }

            quoted.Add(SpecPrinter.Literal(text));
            end = start + text.Length;
        }

        if (quoted.Count > 0)
        {
            var instead = string.Join(" ", quoted);
            var problem = line.Current is '"' or '\'' ? SpecProblems.Unterminated : SpecProblems.UnexpectedText;
            line.Reject(end, problem, $"Text to match stands in quotes: {Excerpt.Plain(instead)}", instead);
        }

        return quoted.Count > 0;
    }

    /// <summary>The slots of the verb or option that is being read, and how many arguments it has had.</summary>
    private static (Slot[] Slots, int Index) NextArgument(Line line)
    {
        // No statement has more slots than this, so a long list is not searched again for each item.
        const int Enough = 8;
        var last = line.Parts.Count - 1;
        var owner = line.Parts.FindLastIndex(last, Math.Min(Enough, line.Parts.Count), static part => part.Kind is PartKind.Verb or PartKind.Option);
        var slots = owner <= 0 ? line.Verb?.Arguments : Vocabulary.FindOption(line.Parts[owner].Text, line.Verb)?.Arguments;
        return owner < 0
            ? (line.Verb is { TakesList: true } ? slots! : [], Enough)
            : (slots ?? [], line.Parts.GetRange(owner + 1, last - owner).Count(static part => part.Kind is not (PartKind.Name or PartKind.Parent)));
    }

    private static bool LacksQuotes(Line line, int start, string text, Slot slot)
    {
        var next = NextText(line, start + text.Length);
        var isLast = next == line.End || line[next] is '#' or ',' || (line[next] == '-' && line[next + 1] == '>');
        return slot.Forms.Contains(PartKind.Literal) && text switch
        {
            "" or "->" or "\"\"" or "''" => false,
            ['"' or '\'', ..] => text.All(unit => unit == text[0]) && (text.Length > 1 || !LiteralReader.IsWhole(line, start))
                && (isLast || text.Length > 1 || slot.Repeats),
            _ when slot.Repeats => false,
            "/" or "[" when slot.Forms.Length > 1 => next == line.End,
            _ when slot.Forms.Length > 1 => false,
            ['[', _, .., ']'] or ['/', not '/', .., '/'] or ['-', '>', ..] => false,
            "\\" => line.Parts[line.Parts.Count - 1].Kind == PartKind.Option,
            ['#', ..] or "=" => isLast,
            _ => text.All(IsPunctuation),
        };
    }

    /// <summary>The text up to the next blank, without a comma that ends it.</summary>
    private static string TextAt(Line line, int start)
    {
        var end = line.Find(start, static unit => !IsPunctuation(unit));
        return end < line.End && !Line.IsBlank(line[end]) ? "" : line.Slice(start, end > start && line[end - 1] == ',' ? end - 1 : end);
    }

    private static int NextText(Line line, int from) => line.Find(from, static unit => !Line.IsBlank(unit));

    private static bool IsPunctuation(char unit) => unit is > ' ' and <= '~' && !char.IsLetterOrDigit(unit);
}
