namespace Lexsmith.Compiler.Diagnostics;

/// <summary>The mistakes in a spec's syntax, names and imports.</summary>
internal static class SpecProblems
{
    public static readonly Problem UnknownStatement = new("LEX001", "Unknown statement", IsError: true);
    public static readonly Problem UnexpectedText = new("LEX002", "Unexpected text", IsError: true);
    public static readonly Problem Unterminated = new("LEX003", "Unterminated literal, set or pattern", IsError: true);
    public static readonly Problem InvalidEscape = new("LEX004", "Invalid escape in a literal", IsError: true);
    public static readonly Problem Typographic = new("LEX005", "Typographic quote or arrow", IsError: true);
    public static readonly Problem WrongEncoding = new("LEX006", "The spec is not saved as UTF-8", IsError: true);
    public static readonly Problem WrongEncodingInComment = new("LEX007", "A comment is not saved as UTF-8", IsError: false);
    public static readonly Problem WrongArguments = new("LEX008", "Missing, extra or wrong argument", IsError: true);
    public static readonly Problem UnknownOption = new("LEX009", "Unknown option", IsError: true);
    public static readonly Problem MisplacedOption = new("LEX010", "The option does not apply here", IsError: true);
    public static readonly Problem ConflictingOptions = new("LEX011", "Conflicting options", IsError: true);
    public static readonly Problem MatchesEmpty = new("LEX012", "The rule can match the empty text", IsError: true);
    public static readonly Problem UnusableDelimiter = new("LEX013", "Unusable delimiter", IsError: true);
    public static readonly Problem InvalidName = new("LEX014", "Invalid name", IsError: true);
    public static readonly Problem ReservedName = new("LEX015", "Reserved name", IsError: true);
    public static readonly Problem NoKindName = new("LEX016", "No kind name can be derived", IsError: true);
    public static readonly Problem KindNameCollision = new("LEX017", "Derived kind names collide", IsError: true);
    public static readonly Problem DeclaredTwice = new("LEX018", "Declared twice", IsError: true);
    public static readonly Problem UnknownName = new("LEX019", "Unknown mode, kind or category", IsError: true);
    public static readonly Problem CircularDefinition = new("LEX020", "Circular definition", IsError: true);
    public static readonly Problem IndentWithoutNewLine = new("LEX021", "'indent' needs 'newline'", IsError: true);
    public static readonly Problem ImportNotFound = new("LEX022", "The import was not found", IsError: true);
    public static readonly Problem ImportCycle = new("LEX023", "Import cycle", IsError: true);
    public static readonly Problem TooLarge = new("LEX024", "The spec is too large", IsError: true);
    public static readonly Problem CommaInList = new("LEX025", "Comma between keywords or symbols", IsError: false);
    public static readonly Problem SymbolsInComment = new("LEX026", "A comment looks like more symbols", IsError: false);
    public static readonly Problem OptionInList = new("LEX027", "An option was read as a keyword or symbol", IsError: false);
}
