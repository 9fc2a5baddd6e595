namespace Lexsmith.Antlr.Tests.Grammars;

/// <summary>Files of which the first is a grammar, and inputs for it.</summary>
internal sealed record Trial((string Path, string Text)[] Files, IReadOnlyList<string> Inputs)
{
    public override string ToString() => string.Join('\n', Files.Select(file => file.Text));
}
