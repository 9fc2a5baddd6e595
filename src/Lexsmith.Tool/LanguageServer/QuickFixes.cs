using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>Offers the fixes that come with diagnostics as code actions.</summary>
internal static class QuickFixes
{
    /// <summary>The empty kind is the root of all others.</summary>
    public static bool AreWanted(ActionContext? context) => context?.Only is not [_, ..] kinds || kinds.Any(kind => kind is "" or CodeAction.QuickFix);

    /// <summary>The actions in a form that the editor can use.</summary>
    public static object[] For(ClientAbilities client, SourceFile file, CodeAction[] actions) =>
        client.TakesActionLiterals ? [.. actions]
        : client.AppliesEdits ? [.. actions.Select(action => new FixCommand(action.Title, [new(new(file.Uri, file.Version), action.Edit)]))]
        : [];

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
