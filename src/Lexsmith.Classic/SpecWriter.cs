using System.Globalization;
using System.Text;

namespace Lexsmith.Classic;

/// <summary>Writes a <see cref="Syntax"/> as a <c>.tokens</c> file.</summary>
internal static class SpecWriter
{
    private const string Header = """
        # The settings of a java.io.StreamTokenizer.
        #
        # Differences from the class: an unclosed string or comment is an Error; a backslash before \r\n
        # escapes both; a comment from a lone / ends with its line even if that ends at once; a leading
        # byte order mark is no word; and numbers round as .NET's do.
        """;

    private const string Escapes = """
        escapes Text = /\\([0-3][0-7]{2}|[0-7]{1,2})/ -> radix 8
        escapes Text = '\\a' "\u0007"  '\\b' "\u0008"  '\\f' "\f"  '\\n' "\n"  '\\r' "\r"  '\\t' "\t"  '\\v' "\v"  '\\\\' '\\'  '\\' ""
        """;

    private const string Numerals = """
        numerals Decimal = "." -> means "0"
        numerals Decimal = /[0-9.]+/
        """;

    public static string Write(Syntax syntax)
    {
        var starters = Enumerable.Range(0, Syntax.TableSize).ToLookup(character => FirstOf(syntax.Roles[character]));
        var wordParts = Enumerable.Range(0, Syntax.TableSize).Where(character => (syntax.Roles[character] & (CharacterRoles.Word | CharacterRoles.Number)) != 0).ToList();
        var lineEnds = syntax.EolIsSignificant ? starters[CharacterRoles.Whitespace].Where(character => character is '\r' or '\n').ToList() : [];
        var blanks = starters[CharacterRoles.Whitespace].Except(lineEnds).ToList();
        var startsComments = FirstOf(syntax.Roles['/']) is CharacterRoles.None or CharacterRoles.Comment;
        var word = Set(starters[CharacterRoles.Word], hasAllLater: true) + " " + Set(wordParts, hasAllLater: true);
        string?[] lines =
        [
            Header.Replace("\r", "") + "\n",
            BlankRule(blanks, syntax),
            LineEndRule(lineEnds, wordParts),
            $"word {word}{(syntax.LowerCase ? " -> lowercase" : "")}",
            NumberRule([.. starters[CharacterRoles.Number]]),
            .. starters[CharacterRoles.Quote].Select(quote => $"quote {Literal(quote)}{(quote == '\\' ? "" : " -> escape \"\\\\\", decode Text")}"),
            .. starters[CharacterRoles.Comment].Select(start => $"comment {Literal(start)}"),
            syntax.SlashSlashComments && startsComments ? "comment \"//\"" : null,
            syntax.SlashStarComments && startsComments ? "comment \"/*\" \"*/\"" : null,
            starters[CharacterRoles.None].Any() || starters[CharacterRoles.Number].Contains('-') ? "ordinary" : null,
            starters[CharacterRoles.Number].Any() ? Numerals.Replace("\r", "") : null,
            starters[CharacterRoles.Quote].Any(quote => quote != '\\') ? Escapes.Replace("\r", "") : null,
        ];
        return string.Concat(lines.Where(line => line is not null).Select(line => line + "\n"));
    }

    private static CharacterRoles FirstOf(CharacterRoles roles) => (CharacterRoles)((int)roles & -(int)roles);

    // A \r that is white space takes a \n with it, whatever that is.
    private static string? BlankRule(List<int> blanks, Syntax syntax) => blanks.Count == 0 ? null
        : blanks.Contains('\r') && !blanks.Contains('\n') && !syntax.EolIsSignificant ? $@"token Whitespace = /(\r\n|{Set(blanks)})+/ -> trivia"
        : $"whitespace {Set(blanks)}";

    // The statement would take line ends out of words, where Java may leave them.
    private static string? LineEndRule(List<int> lineEnds, List<int> wordParts) => lineEnds.Count == 0 ? null
        : lineEnds.Count == 2 && !wordParts.Intersect(lineEnds).Any() ? "newline"
        : $"token NewLine = /{(lineEnds.Contains('\r') ? @"\r\n|" : "")}{Set(lineEnds)}/";

    private static string? NumberRule(List<int> starters)
    {
        const string Fraction = @"\.[0-9]*";
        var digits = starters.FindAll(character => character >= '0');
        string?[] forms =
        [
            digits.Count > 0 ? $"{Set(digits)}[0-9]*({Fraction})?" : null,
            starters.Contains('.') ? Fraction : null,
            starters.Contains('-') ? $"-([0-9]+({Fraction})?|{Fraction})" : null,
        ];
        return starters.Count == 0 ? null : $"token Number = /{string.Join("|", forms.Where(form => form is not null))}/ -> is Literal, decode Decimal";
    }

    private static string Literal(int character) => character == '"' ? "'\"'" : $"\"{(character is > ' ' and <= '~' and not '\\' ? ((char)character).ToString() : Code(character))}\"";

    private static string Set(IEnumerable<int> sortedMembers, bool hasAllLater = false)
    {
        var members = sortedMembers.Concat(hasAllLater ? [Syntax.TableSize] : []).ToList();
        var set = new StringBuilder("[");
        foreach (var range in members.Select((member, index) => (Member: member, Gap: member - index)).GroupBy(each => each.Gap, each => each.Member))
        {
            var (first, last) = (range.First(), range.Last());
            set.Append(Member(first)).Append(last == Syntax.TableSize ? @"-\U0010FFFF" : last > first ? (last > first + 1 ? "-" : "") + Member(last) : "");
        }

        return set.Append(']').ToString();
    }

    private static string Member(int character) => character switch
    {
        '\\' or '[' or ']' or '^' or '/' => "\\" + (char)character,

        // An escaped hyphen could not start a range.
        > ' ' and <= '~' and not '-' => ((char)character).ToString(),
        _ => Code(character),
    };

    private static string Code(int character) => @"\u" + character.ToString("X4", CultureInfo.InvariantCulture);
}
