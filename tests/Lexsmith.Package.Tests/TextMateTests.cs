namespace Lexsmith.Package.Tests;

/// <summary>The editor grammar, run by the TextMate engine of VS Code.</summary>
[Collection(nameof(Feed))]
public class TextMateTests(Feed feed)
{
    [NeedsFact("npm")]
    public void Every_ready_made_spec_is_coloured_throughout()
    {
        var folder = feed.NewFolder(("case.tokens", "symbols + \"#\" ->> -> push Tag # note\ntoken A = /[\\/#]{Hex}/ -> nonsense\nkeywords a\n# why\n... b\n-> after A\n... B,\n  pop\nword {L}"));
        Feed.Copy(Repository.PathOf("tests/textmate"), folder);
        (OperatingSystem.IsWindows() ? new Command("cmd", "/c", "npm install") : new Command("npm", "install", "--no-audit", "--no-fund")).In(folder).Succeed();
        string[] Scopes(params string[] paths) =>
            new Command("node", ["scopes.js", Repository.PathOf("src/vscode-tokens/syntaxes/tokens.tmLanguage.json"), .. paths]).In(folder).Succeed().Split('\n')[..^1];

        var pieces = Scopes(Directory.GetFiles(Repository.PathOf("specs")));
        Assert.InRange(pieces.Length, 3000, int.MaxValue);
        Assert.DoesNotContain(pieces, piece => piece.StartsWith("source ", StringComparison.Ordinal) || piece.StartsWith("invalid", StringComparison.Ordinal));
        Assert.Equal(
            "keyword symbols|string +|string \"|string #|string \"|string ->>|keyword ->|storage push|entity Tag|comment # note|"
            + "keyword token|entity A|keyword =|string /|string [|constant \\/|string #|string ]|variable {Hex}|string /|keyword ->|source nonsense|"
            + "keyword keywords|string a|comment # why|punctuation ...|string b|keyword ->|storage after|entity A|punctuation ...|entity B|punctuation ,|storage pop|keyword word|variable {L}",
            string.Join("|", Scopes("case.tokens")));
    }
}
