using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>What every step of binding shares: the mistakes so far, and how names are checked.</summary>
internal sealed class BindingContext(List<SpecDiagnostic> diagnostics, CancellationToken cancellation)
{
    public List<SpecDiagnostic> Diagnostics => diagnostics;

    /// <summary>Whether an import is missing. Any name might have been declared there, so an unknown one is no further mistake.</summary>
    public bool IsIncomplete { get; set; }

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    public void Report(Problem problem, Place place, string message) => diagnostics.Add(problem.At(place, message));

    /// <summary>Reports a name that cannot stand in C#.</summary>
    public bool CheckName(Argument name, string what)
    {
        if (!Identifier.IsValid(name.Text))
        {
            var words = KindNames.FromWords(name.Text);
            var advice = Identifier.IsValid(words) ? $"Write '{words}'." : $"Start with a letter, and use at most {Identifier.MaxLength} letters, digits and underscores.";
            Report(SpecProblems.InvalidName, name.Place, $"{Excerpt.Of(name.Text)} cannot name {what}, since it is no C# identifier. {advice}");
            return false;
        }

        if (name.Text == "value__")
        {
            Report(SpecProblems.ReservedName, name.Place, "C# keeps 'value__' for itself in every enum. Choose another name.");
            return false;
        }

        return true;
    }

    public void ReportUnknown(Problem problem, Argument name, string what, IEnumerable<string> known, string advice)
    {
        ThrowIfCancelled();
        if (!IsIncomplete)
        {
            // The search is linear, so a flood of mistakes goes without it.
            var hint = diagnostics.Count < Limits.Nesting ? NearName.Hint(name.Text, known, advice) : advice;
            Report(problem, name.Place, $"There is no {what} {Excerpt.Of(name.Text)}. {hint}");
        }
    }
}
