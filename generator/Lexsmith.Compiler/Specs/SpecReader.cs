using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Reads the text of a <c>.tokens</c> file. It accepts any text, and keeps its complaints in the document.</summary>
internal sealed class SpecReader
{
    private readonly List<Statement> _statements = [];
    private readonly List<IReadOnlyList<PartLocation>> _locations = [];
    private readonly List<SpecDiagnostic> _diagnostics = [];
    private readonly List<SourceSpan> _comments = [];
    private SpecDiagnostic? _undecodable;

    public static (SpecDocument Document, SourceMap Map) Read(string path, string text, CancellationToken cancellation = default)
    {
        if (AntlrFamily.Read(path, text, cancellation) is { } grammar)
        {
            return grammar;
        }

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
        for (var start = 0; start < decoded.Length;)
        {
            cancellation.ThrowIfCancellationRequested();
            var line = new Line(decoded, start, new(path, reader._statements.Count));
            reader.ReadLine(line);
            start = line.End + 1;
        }

        var diagnostics = reader._undecodable is { } undecodable ? reader._diagnostics.Prepend(undecodable) : reader._diagnostics;
        return (new(path, new(reader._statements)) { SyntaxDiagnostics = new(diagnostics) }, new(reader._locations, isUtf16 ? 2 : 1) { Comments = reader._comments });
    }

    /// <summary>Whether the text is lines of <c>NAME=3</c> and <c>'+'=4</c>.</summary>
    private static bool IsAntlrVocabulary(string text)
    {
        var lines = text.Split('\r', '\n').Select(line => line.Trim().TrimStart('\uFEFF')).Where(line => line.Length > 0);
        return lines.Any() && lines.All(static line =>
        {
            var sign = line.LastIndexOf('=');
            var name = line.Substring(0, Math.Max(sign, 0)).TrimEnd();
            var number = line.Substring(sign + 1).TrimStart();
            return (name is ['\'', .., '\''] || Identifier.IsValid(name)) && number.Length > 0 && number.All(char.IsDigit);
        });
    }

    /// <summary>Warns of <c>symbols + # %</c>, where the writer forgot that <c>#</c> starts a comment.</summary>
    private static void CheckCommentAfterSymbols(Line line, SourceSpan comment, int partsBefore)
    {
        if (line.Verb != Verbs.Symbols || line.Parts[partsBefore - 1].Kind is not (PartKind.Bare or PartKind.Literal)
            || line.Parts.Take(partsBefore).Any(part => part.Kind == PartKind.Option))
        {
            return;
        }

        var pieces = line.Slice(comment.Start, comment.End).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (!pieces.TakeWhile((piece, index) => index == 0 || piece is not ("->" or "#")).Any(piece => piece.Any(char.IsLetterOrDigit)))
        {
            var message = $"'#' starts a comment, so the rest of this line gives no symbols. To make it one, put it in quotes: \"{Excerpt.Plain(pieces[0])}\".";
            var place = line.Mark(comment);
            line.Diagnostics.Add(SpecProblems.SymbolsInComment.At(place, message, new Fix(place.Slice(0, pieces[0].Length), SpecPrinter.Literal(pieces[0]))));
        }
    }

    private void ReadLine(Line line)
    {
        line.SkipBlanks();
        var start = line.Position;
        if (!line.AtEnd && !StrayAntlrRule.TryReject(line))
        {
            StatementReader.Read(line);
        }

        line.PassComment();
        _comments.AddRange(line.Comments.Select(comment => comment.Span));

        // A comment that has a line to itself was not meant as symbols.
        foreach (var (comment, partsBefore) in line.Comments.Where(each => each.PartsBefore > 0))
        {
            if (line.Text.IndexOfAny(['\r', '\n'], line.Locations[partsBefore - 1].Whole.End, comment.Start - line.Locations[partsBefore - 1].Whole.End) < 0)
            {
                CheckCommentAfterSymbols(line, comment, partsBefore);
            }
        }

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
