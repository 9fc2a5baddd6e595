using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>The kinds whose rules each mode does not inherit, by its <c>hide</c> statements.</summary>
internal sealed class HiddenKinds
{
    private readonly HashSet<(int Mode, string? Kind)> _hidden = [];

    public HiddenKinds(DraftList drafts, BindingScope scope)
    {
        var modes = scope.Modes.Hierarchy;
        var homes = drafts.Drafts.ToLookup(draft => draft.KindName, draft => draft.Rule.HomeMode);
        foreach (var clause in scope.Clauses.Where(each => each.Verb == Verbs.Hide && each.HasSoundArguments))
        {
            var mode = modes.Find(clause.Mode);
            foreach (var kind in clause.Arguments)
            {
                _hidden.Add((mode, kind.Text));
                if (!drafts.WasDeclared(kind.Text))
                {
                    scope.Context.ReportUnknown(SpecProblems.UnknownName, kind, "rule of the kind", homes.Select(group => group.Key).OfType<string>(), KindNames.Advice);
                }
                else if (homes.Contains(kind.Text) && kind.Place.Document == drafts.MainDocument && !scope.Context.IsIncomplete
                    && !modes.Lineage(mode).Skip(1).Intersect(homes[kind.Text]).Any())
                {
                    var message = $"The mode {clause.Mode} inherits no rule of the kind {kind.Text}. Put 'hide' in a mode with a base, as in 'mode Inner : Main'; "
                        + "to drop a rule from all modes, write 'remove'.";
                    scope.Context.Report(MatchingProblems.NothingToHide, kind.Place, message, Fix.Remove(clause.Arguments.Count == 1 ? clause.Place : kind.Place));
                }
            }
        }
    }

    /// <summary>Whether <paramref name="mode"/> leaves out a rule of its base. A block goes by either of its two kinds.</summary>
    public bool Hides(int mode, RuleDraft draft) => _hidden.Contains((mode, draft.KindName)) || (draft.IsBlockOpener && _hidden.Contains((mode, draft.Clause.Name?.Text)));
}
