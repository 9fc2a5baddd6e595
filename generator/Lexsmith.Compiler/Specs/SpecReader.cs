namespace Lexsmith.Compiler.Specs;

/// <summary>Reads the text of a <c>.tokens</c> file. It accepts any text, and keeps its complaints in the document.</summary>
internal static class SpecReader
{
    public static (SpecDocument Document, SourceMap Map) Read(string path, string text, CancellationToken cancellation = default) =>
        throw new NotImplementedException();
}
