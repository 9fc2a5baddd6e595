namespace Lexsmith.Testing;

/// <summary>A fact that is reported as skipped without the corpus.</summary>
internal sealed class CorpusFactAttribute : FactAttribute
{
    public CorpusFactAttribute() => Skip = SkipReason;

    public static string? SkipReason => Directory.Exists(Repository.Corpus) ? null : "The corpus is missing; set LEXSMITH_CORPUS to its folder.";
}

/// <summary>A theory that is reported as skipped without the corpus.</summary>
internal sealed class CorpusTheoryAttribute : TheoryAttribute
{
    public CorpusTheoryAttribute() => Skip = CorpusFactAttribute.SkipReason;
}
