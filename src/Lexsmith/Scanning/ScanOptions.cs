namespace Lexsmith;

/// <summary>Choices for one scan.</summary>
[Flags]
public enum ScanOptions
{
    /// <summary>Trivia, such as white space and comments, is left out.</summary>
    None = 0,

    /// <summary>Trivia is included, so the tokens' texts, joined, are the input.</summary>
    KeepTrivia = 1,

    /// <summary>
    /// <c>Tokenize</c> may scan a long text on several threads, and gives the same tokens as without this.
    /// It has no effect on <c>Scan</c>, on readers, or on a lexer with callbacks.
    /// </summary>
    Parallel = 2,
}
