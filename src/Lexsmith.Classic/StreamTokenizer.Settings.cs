namespace Lexsmith.Classic;

// The settings. Each takes effect from the next token, and ignores characters past U+00FF.
public partial class StreamTokenizer
{
    private readonly Syntax _syntax = new();

    /// <summary>Makes every character up to U+00FF ordinary.</summary>
    public void ResetSyntax() => OrdinaryChars(0, Syntax.TableSize - 1);

    /// <summary>Lets the characters of a range make words, beside what else they do.</summary>
    public void WordChars(int low, int high) => _syntax.Assign(low, high, CharacterRoles.Word, keepsOthers: true);

    /// <summary>Makes the characters of a range white space, and nothing else.</summary>
    public void WhitespaceChars(int low, int high) => _syntax.Assign(low, high, CharacterRoles.Whitespace);

    /// <summary>Makes each character of a range a token by itself.</summary>
    public void OrdinaryChars(int low, int high) => _syntax.Assign(low, high, CharacterRoles.None);

    /// <summary>Makes a character a token by itself.</summary>
    public void OrdinaryChar(int character) => OrdinaryChars(character, character);

    /// <summary>Makes a character start a comment to the end of the line, and nothing else.</summary>
    public void CommentChar(int character) => _syntax.Assign(character, character, CharacterRoles.Comment);

    /// <summary>Makes a character open and close strings, and nothing else.</summary>
    public void QuoteChar(int character) => _syntax.Assign(character, character, CharacterRoles.Quote);

    /// <summary>Lets digits, the point and the minus sign make numbers, and go on in words.</summary>
    public void ParseNumbers()
    {
        _syntax.Assign('0', '9', CharacterRoles.Number, keepsOthers: true);
        _syntax.Assign('-', '.', CharacterRoles.Number, keepsOthers: true);
    }

    /// <summary>Sets whether a line end is an <see cref="EndOfLine"/> token.</summary>
    public void EolIsSignificant(bool flag) => _syntax.EolIsSignificant = flag;

    /// <summary>Sets whether <c>/*</c> starts a comment that ends at <c>*/</c>.</summary>
    public void SlashStarComments(bool flag) => _syntax.SlashStarComments = flag;

    /// <summary>Sets whether <c>//</c> starts a comment to the end of the line.</summary>
    public void SlashSlashComments(bool flag) => _syntax.SlashSlashComments = flag;

    /// <summary>Sets whether words are lowercased, which never depends on the current culture.</summary>
    public void LowerCaseMode(bool flag) => _syntax.LowerCase = flag;

    /// <summary>Writes the current settings as a <c>.tokens</c> file, whose header lists where its lexer differs from this class.</summary>
    public string ToSpec() => SpecWriter.Write(_syntax);

    private void ApplyDefaults()
    {
        WordChars('a', 'z');
        WordChars('A', 'Z');
        WordChars(0xA0, 0xFF);
        WhitespaceChars(0, ' ');
        CommentChar('/');
        QuoteChar('"');
        QuoteChar('\'');
        ParseNumbers();
    }
}
