namespace Lexsmith;

/// <summary>Choices for one scan.</summary>
[Flags]
public enum ScanOptions
{
    /// <summary>Trivia, such as white space and comments, is left out.</summary>
    None = 0,

    /// <summary>Trivia is included, so the tokens' texts, joined, are the input.</summary>
    KeepTrivia = 1,
}
