using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Recognises a rule of an ANTLR grammar, <c>ID : [a-z]+ ;</c>, where a statement should stand.</summary>
internal static class StrayAntlrRule
{
    public const string Message =
        "This is a rule of an ANTLR grammar. A grammar starts with a line such as 'grammar Name;', and a spec imports it from a .g4 file.";

    /// <summary>Rejects such a rule at the cursor, with all its lines, as one mistake.</summary>
    public static bool TryReject(Line line)
    {
        var isFragment = line.At(Verbs.Fragment.Name) && Line.IsBlank(line[line.Position + Verbs.Fragment.Name.Length]);
        var start = isFragment ? line.Find(line.Position + Verbs.Fragment.Name.Length, static unit => !Line.IsBlank(unit)) : line.Position;
        var nameEnd = line.Find(start, static unit => !char.IsLetterOrDigit(unit) && unit != '_');
        var colon = NextText(line.Text, nameEnd);
        if (nameEnd == start || colon == line.Text.Length || line.Text[colon] != ':' || Vocabulary.FindVerb(line.Slice(start, nameEnd)) is { TakesList: true }
            || FindEnd(line.Text, colon) is not { } end)
        {
            return false;
        }

        line.Reject(end, SpecProblems.UnknownStatement, Message);
        line.EndWithCursorsLine();
        return true;
    }

    /// <summary>After the first semicolon that ends a line, but for a comment. A line that starts with a word is the next rule.</summary>
    private static int? FindEnd(string text, int from)
    {
        // The limit keeps many indented rules without a semicolon from costing quadratic time.
        const int MaxLength = 2000;
        for (var position = from; position < Math.Min(text.Length, from + MaxLength) && !StartsLineWithWord(text, position); position++)
        {
            if (text[position] == ';' && NextText(text, position + 1) is var next
                && (next == text.Length || text[next] == '/' || text.IndexOfAny(['\r', '\n'], position, next - position) >= 0))
            {
                return position + 1;
            }
        }

        return null;
    }

    private static bool StartsLineWithWord(string text, int position) => text[position - 1] is '\r' or '\n' && char.IsLetter(text[position]);

    private static int NextText(string text, int position)
    {
        while (position < text.Length && Line.IsBlank(text[position]))
        {
            position++;
        }

        return position;
    }
}
