using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Turns the fixes that come with diagnostics into edits of the text of one <c>.tokens</c> file.</summary>
internal sealed class FixEditor(string text, SpecDocument document, SourceMap map)
{
    private readonly string _lineEnd = text.Contains("\r\n") ? "\r\n" : "\n";

    /// <summary>The diagnostic's fixes in this file; for a warning, also the <c>allow</c> that accepts it.</summary>
    public IEnumerable<Fix> FixesOf(SpecDiagnostic diagnostic)
    {
        var mayAllow = !diagnostic.Problem.IsError && IsHere(diagnostic.Place)
            && Vocabulary.FindVerb(document.Statements[diagnostic.Place.Statement].Verb) is { } verb && Options.Allow.AppliesTo(verb);
        return diagnostic.Fixes.Where(fix => IsHere(fix.Place)).Concat(mayAllow ? [Fix.AddOption(diagnostic.Place, $"{Options.Allow} {diagnostic.Problem.Id}")] : []);
    }

    public string TitleOf(Fix fix) => fix.Action switch
    {
        FixAction.AddOption or FixAction.TurnIntoOption => $"Add {Excerpt.Of("-> " + fix.Text)}",
        FixAction.LineAbove or FixAction.TurnIntoLine or FixAction.LineAtEnd or FixAction.Separate => $"Add {Excerpt.Of(fix.Text.Trim())}",
        _ when string.IsNullOrWhiteSpace(fix.Text) && map.Locate(fix.Place) is var span => $"Remove {Excerpt.Of(text.Substring(span.Start, span.Length))}",
        _ => $"Write {Excerpt.Of(fix.Text)}",
    };

    /// <summary>The stretches to replace, which do not overlap, and what to write in each.</summary>
    public (SourceSpan Span, string Text)[] EditsOf(Fix fix)
    {
        var (span, statement) = (map.Locate(fix.Place), SpanOf(fix.Place, part: -1));
        return fix.Action switch
        {
            FixAction.Replace => [(fix.Text == " " ? SourceSpan.Between(BlanksBefore(span.Start), BlanksAfter(span.End)) : span, fix.Text)],
            FixAction.Remove => [(Removed(fix.Place), "")],
            FixAction.Separate => [(SourceSpan.Between(BlanksBefore(span.Start), span.Start), fix.Text)],
            FixAction.AddOption => [(new(statement.End, 0), (PartsOf(fix.Place).Exists(IsOption) ? ", " : " -> ") + fix.Text)],
            FixAction.TurnIntoOption => [(span, ""), .. EditsOf(fix with { Action = FixAction.AddOption })],
            FixAction.LineAbove => [(new(BlanksBefore(statement.Start), 0), fix.Text + _lineEnd)],
            FixAction.TurnIntoLine => [.. EditsOf(fix with { Action = FixAction.LineAbove }), (Removed(fix.Place), "")],
            FixAction.LineAtEnd => [(new(text.Length, 0), (text is [.., '\r' or '\n'] ? "" : _lineEnd) + fix.Text + _lineEnd)],
            _ => throw new ArgumentOutOfRangeException(nameof(fix)),
        };
    }

    private static bool IsOption(Part part) => part.Kind == PartKind.Option;

    private bool IsHere(Place place) => place.Document == document.Path && place.Statement >= 0 && document.Antlr is null;

    private List<Part> PartsOf(Place place) => [.. document.Statements[place.Statement].Parts];

    private SourceSpan SpanOf(Place place, int part) => map.Locate(new(place.Document, place.Statement, part));

    private int BlanksBefore(int offset)
    {
        while (offset > 0 && text[offset - 1] is ' ' or '\t')
        {
            offset--;
        }

        return offset;
    }

    private int BlanksAfter(int offset)
    {
        while (offset < text.Length && text[offset] is ' ' or '\t')
        {
            offset++;
        }

        return offset;
    }

    /// <summary>A statement goes with its line, an argument with the blanks before it, and an option with its arguments and a separator.</summary>
    private SourceSpan Removed(Place place)
    {
        var (span, parts) = (map.Locate(place), PartsOf(place));
        if (place.Part < 0)
        {
            return SourceSpan.Between(BlanksBefore(span.Start), text.IndexOf('\n', span.End) is >= 0 and var lineFeed ? lineFeed + 1 : span.End);
        }

        if (place.Length >= 0 || place.Part == 0)
        {
            return span;
        }

        var next = parts.FindIndex(place.Part + 1, IsOption);
        if (!IsOption(parts[place.Part]))
        {
            // An option cannot stay without its only argument, nor a list without its only item.
            var isLast = place.Part + 1 == (next < 0 ? parts.Count : next);
            return !isLast ? SourceSpan.Between(span.Start, SpanOf(place, place.Part + 1).Start) : parts[place.Part - 1].Kind switch
            {
                PartKind.Option => Removed(place with { Part = place.Part - 1 }),
                PartKind.Verb or PartKind.Name => Removed(place with { Part = -1 }),
                _ => SourceSpan.Between(SpanOf(place, place.Part - 1).End, span.End),
            };
        }

        if (next >= 0)
        {
            return SourceSpan.Between(span.Start, SpanOf(place, next).Start);
        }

        // The '=' after a name is no part, and must stay.
        var before = SpanOf(place, place.Part - 1).End;
        return SourceSpan.Between(text[BlanksAfter(before)] == '=' ? BlanksAfter(before) + 1 : before, SpanOf(place, part: -1).End);
    }
}
