using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>What every step of binding shares: the mistakes so far, and how names are checked.</summary>
internal sealed class BindingContext(List<SpecDiagnostic> diagnostics, CancellationToken cancellation)
{
    public List<SpecDiagnostic> Diagnostics => diagnostics;

    /// <summary>Whether an import is missing. Any name might have been declared there, so an unknown one is no further mistake.</summary>
    public bool IsIncomplete { get; set; }

    public CancellationToken Cancellation => cancellation;

    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    public void Report(Problem problem, Place place, string message, params Fix[] fixes) => diagnostics.Add(problem.At(place, message, fixes));

    /// <summary>Reports a name that cannot stand in C#.</summary>
    public bool CheckName(Argument name, string what)
    {
        if (!Identifier.IsValid(name.Text))
        {
            var words = KindNames.FromWords(name.Text);
            var advice = Identifier.IsValid(words) ? $"Write '{words}'." : $"Start with a letter, and use at most {Identifier.MaxLength} letters, digits and underscores.";
            Fix[] fixes = Identifier.IsValid(words) ? [new(name.Place, words)] : [];
            Report(SpecProblems.InvalidName, name.Place, $"{Excerpt.Of(name.Text)} cannot name {what}, since it is no C# identifier. {advice}", fixes);
            return false;
        }

        if (name.Text == "value__")
        {
            Report(SpecProblems.ReservedName, name.Place, "C# keeps 'value__' for itself in every enum. Choose another name.");
            return false;
        }

        return true;
    }

    /// <summary>The name of a C# type, or null once it has been reported as none.</summary>
    public string? CheckType(Argument type, string examples)
    {
        if (!Identifier.IsType(type.Text))
        {
            Report(SpecProblems.InvalidName, type.Place, $"{Excerpt.Of(type.Text)} is no type's name. Write one such as {examples}.");
            return null;
        }

        return type.Text;
    }

    /// <summary>Reports a name that nothing declares. It suggests <paramref name="meant"/> or a near name, or else gives the advice and its fixes.</summary>
    public void ReportUnknown(Problem problem, Argument name, string what, IEnumerable<string> known, string advice, string? meant = null, params Fix[] fixes)
    {
        ThrowIfCancelled();
        if (!IsIncomplete)
        {
            // The search is linear, so a flood of mistakes goes without it.
            meant ??= diagnostics.Count < Limits.Nesting ? NearName.Find(name.Text, known) : null;
            var hint = meant is null ? advice : $"Did you mean '{meant}'?";
            var written = name.Kind == PartKind.Set ? $"{{{meant}}}" : meant;
            Report(problem, name.Place, $"There is no {what} {Excerpt.Of(name.Text)}. {hint}", meant is null ? fixes : [new(name.Place, written!), .. fixes]);
        }
    }
}
