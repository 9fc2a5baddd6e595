using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Dynamic.Compiling;

/// <summary>A spec's text, and the statements that were read from it.</summary>
internal sealed class SpecFile
{
    private List<int>? _lineStarts;

    /// <param name="name">How messages name it.</param>
    /// <param name="path">Its normalized path, to which its imports are relative.</param>
    /// <param name="text">Its text.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public SpecFile(string name, string path, string text, CancellationToken cancellation = default)
    {
        (Name, Text) = (name, text);
        (Document, Map) = SpecReader.Read(path, text, cancellation);
    }

    public string Name { get; }

    public string Text { get; }

    public SpecDocument Document { get; }

    public SourceMap Map { get; }

    /// <summary>Gives a diagnostic of this file its line and column.</summary>
    public DynamicDiagnostic Locate(SpecDiagnostic diagnostic)
    {
        var (span, starts) = (Map.Locate(diagnostic.Place), _lineStarts ??= FindLineStarts(Text));
        var found = starts.BinarySearch(span.Start);
        var line = found >= 0 ? found : ~found - 1;
        var location = new TextLocation(Name, span.Start, line + 1, span.Start - starts[line] + 1);
        return new(diagnostic.Problem.Id, diagnostic.Problem.IsError, diagnostic.Message, location, span.Length);
    }

    private static List<int> FindLineStarts(string text)
    {
        List<int> starts = [0];
        for (var next = 1; next <= text.Length; next++)
        {
            if (text[next - 1] == '\n' || (text[next - 1] == '\r' && (next == text.Length || text[next] != '\n')))
            {
                starts.Add(next);
            }
        }

        return starts;
    }
}
