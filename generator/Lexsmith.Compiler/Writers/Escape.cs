using System.Globalization;
using System.Text;

namespace Lexsmith.Compiler.Writers;

/// <summary>Every piece of a user's text passes through here on its way into C#, so that it stays text.</summary>
internal static class Escape
{
    private static readonly HashSet<string> Keywords =
    [
        .. """
        abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum event
        explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock long namespace new null
        object operator out override params private protected public readonly ref return sbyte sealed short sizeof stackalloc static
        string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while
        __arglist __makeref __reftype __refvalue
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary>A name as a C# identifier: a keyword gets its <c>@</c>.</summary>
    public static string Identifier(string name) => Keywords.Contains(name) ? "@" + name : name;

    /// <summary>A name as that of a type. C# keeps every all-lowercase type name for itself, unless it has an <c>@</c>.</summary>
    public static string TypeName(string name) => name.All(each => each is >= 'a' and <= 'z') ? "@" + name : Identifier(name);

    /// <summary>A dotted name, such as a namespace's.</summary>
    public static string QualifiedName(string name) => string.Join(".", name.Split('.').Select(Identifier));

    /// <summary>A string literal, with its quotes.</summary>
    public static string Literal(string text) => "\"" + Comment(text.Replace("\\", "\\\\").Replace("\"", "\\\"")) + "\"";

    /// <summary>Text for a <c>///</c> comment.</summary>
    public static string Xml(string text) => Comment(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>Text for a <c>//</c> comment: one line, with whatever cannot be seen written as an escape.</summary>
    public static string Comment(string text)
    {
        var result = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                result.Append(text, i++, 2);
            }
            else if (IsInvisible(text[i]))
            {
                result.Append(EscapeOf(text[i]));
            }
            else
            {
                result.Append(text[i]);
            }
        }

        return result.ToString();
    }

    /// <summary>A word of the tables, inside a string literal.</summary>
    public static string Word(char word) => word == 0 ? @"\0" : word is >= ' ' and <= '~' and not ('"' or '\\') ? word.ToString() : EscapeOf(word);

    /// <summary>A number, whatever the host's culture.</summary>
    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    // Fixed ranges and not Unicode categories, which differ between hosts of the compiler.
    private static bool IsInvisible(char unit) => unit
        is < ' '
        or (>= '\u007F' and <= '\u00A0')
        or (>= '\u200B' and <= '\u200F')
        or (>= '\u2028' and <= '\u202F')
        or (>= '\u2060' and <= '\u206F')
        or (>= '\uD800' and <= '\uDFFF')
        or '\u00AD' or '\u061C' or '\uFEFF' or >= '\uFFFE';

    private static string EscapeOf(char unit) => unit switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ => @"\u" + ((int)unit).ToString("X4", CultureInfo.InvariantCulture),
    };
}
