using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>Offers the fixes that come with diagnostics as code actions.</summary>
internal static class QuickFixes
{
    /// <summary>The fixes of the diagnostics that touch the range, or the line that it is in if it is only a caret.</summary>
    public static CodeAction[] In(SourceFile file, TextRange range, IEnumerable<SpecDiagnostic> diagnostics)
    {
        var span = file.SpanOf(range);
        span = span.Length > 0 ? span : SourceSpan.Between(file.LineStartAt(span.Start), file.LineEndAt(span.Start));
        var editor = new FixEditor(file.Text, file.Document, file.Map);
        return
        [
            .. from diagnostic in diagnostics
               let place = file.Map.Locate(diagnostic.Place)
               where file.IsSpec && place.Start <= span.End && place.End >= span.Start
               from fix in editor.FixesOf(diagnostic)
               let edits = Array.ConvertAll(editor.EditsOf(fix), edit => new TextEdit(file.RangeOf(edit.Span), edit.Text))
               select new CodeAction(
                   editor.TitleOf(fix),
                   [DiagnosticPublisher.Convert(diagnostic, file)], new(new() { [file.Uri] = edits }),
                   IsPreferred: diagnostic.Fixes is [var first, ..] && fix == first),
        ];
    }
}
