using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Reads the text of a <c>.tokens</c> file. It accepts any text, and keeps its complaints in the document.</summary>
internal sealed class SpecReader
{
    private readonly List<Statement> _statements = [];
    private readonly List<IReadOnlyList<PartLocation>> _locations = [];
    private readonly List<SpecDiagnostic> _diagnostics = [];
    private SpecDiagnostic? _undecodable;

    public static (SpecDocument Document, SourceMap Map) Read(string path, string text, CancellationToken cancellation = default)
    {
        var empty = new SpecDocument(path, EquatableList<Statement>.Empty);
        var isUtf16 = SpecEncoding.LooksLikeUtf16(text);
        if ((isUtf16 ? SpecEncoding.RecoverUtf16(text) : text) is not { } decoded)
        {
            return (empty with { SyntaxDiagnostics = new([SpecProblems.WrongEncoding.At(new(path, -1), SpecEncoding.Utf16Message)]) }, new([]));
        }

        if (IsAntlrVocabulary(decoded))
        {
            return (empty with { Kind = DocumentKind.AntlrVocabulary }, new([]));
        }

        var reader = new SpecReader();
        foreach (var span in Lines(decoded))
        {
            cancellation.ThrowIfCancellationRequested();
            reader.ReadLine(new(decoded, span, new(path, reader._statements.Count)));
        }

        var diagnostics = reader._undecodable is { } undecodable ? reader._diagnostics.Prepend(undecodable) : reader._diagnostics;
        return (new(path, new(reader._statements)) { SyntaxDiagnostics = new(diagnostics) }, new(reader._locations, isUtf16 ? 2 : 1));
    }

    private static IEnumerable<SourceSpan> Lines(string text)
    {
        char[] lineEnds = ['\r', '\n'];
        for (var start = 0; start < text.Length;)
        {
            var end = text.IndexOfAny(lineEnds, start) is >= 0 and var found ? found : text.Length;
            yield return SourceSpan.Between(start, end);
            start = end + 1;
        }
    }

    /// <summary>Whether the text is lines of <c>NAME=3</c> and <c>'+'=4</c>.</summary>
    private static bool IsAntlrVocabulary(string text)
    {
        var lines = Lines(text).Select(line => text.Substring(line.Start, line.Length).Trim().TrimStart('\uFEFF')).Where(line => line.Length > 0);
        return lines.Any() && lines.All(static line =>
        {
            var sign = line.LastIndexOf('=');
            var name = line.Substring(0, Math.Max(sign, 0)).TrimEnd();
            var number = line.Substring(sign + 1).TrimStart();
            return (name is ['\'', .., '\''] || Identifier.IsValid(name)) && number.Length > 0 && number.All(char.IsDigit);
        });
    }

    /// <summary>Warns of <c>symbols + # %</c>, where the writer forgot that <c>#</c> starts a comment.</summary>
    private static void CheckCommentAfterSymbols(Line line)
    {
        if (line.Current != '#' || line.Parts is not [{ Text: "symbols" }, .., { Kind: PartKind.Bare or PartKind.Literal }] || line.Parts.Exists(part => part.Kind == PartKind.Option))
        {
            return;
        }

        var comment = SourceSpan.Between(line.Position, line.TrimmedEnd());
        var pieces = line.Slice(comment.Start, comment.End).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (!pieces.TakeWhile((piece, index) => index == 0 || piece is not ("->" or "#")).Any(piece => piece.Any(char.IsLetterOrDigit)))
        {
            var message = $"'#' starts a comment, so the rest of this line gives no symbols. To make it one, put it in quotes: \"{Excerpt.Plain(pieces[0])}\".";
            line.Diagnostics.Add(SpecProblems.SymbolsInComment.At(line.Mark(comment), message));
        }
    }

    private void ReadLine(Line line)
    {
        line.SkipBlanks();
        var start = line.Position;
        if (!line.AtEnd)
        {
            StatementReader.Read(line);
        }

        CheckCommentAfterSymbols(line);
        var isUndecodable = CheckEncoding(line, start);
        if (line.Parts.Count > 0)
        {
            _statements.Add(new(new(line.Parts)) { IsBroken = isUndecodable || line.Diagnostics.Exists(diagnostic => diagnostic.Problem.IsError) });
            _locations.Add(line.Locations);
            _diagnostics.AddRange(isUndecodable ? [] : line.Diagnostics);
        }
    }

    /// <summary>Keeps one message a file, since one new save mends every line. Says whether the line's statement is affected.</summary>
    private bool CheckEncoding(Line line, int start)
    {
        if (SpecEncoding.FindUndecodable(line, start, line.Position, SpecProblems.WrongEncoding) is { } error)
        {
            _undecodable = _undecodable is { Problem.IsError: true } ? _undecodable : error;
            return true;
        }

        _undecodable ??= SpecEncoding.FindUndecodable(line, line.Position, line.End, SpecProblems.WrongEncodingInComment);
        return false;
    }
}
