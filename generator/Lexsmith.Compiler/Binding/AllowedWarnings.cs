using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>The warnings that statements accept with <c>allow</c>.</summary>
internal sealed class AllowedWarnings
{
    private readonly HashSet<(string Document, int Statement, string Id)> _allowed = [];

    public AllowedWarnings(IReadOnlyList<Clause> clauses, BindingContext context)
    {
        foreach (var id in clauses.SelectMany(clause => clause.FindAll(Options.Allow)).SelectMany(option => option.Arguments))
        {
            var problem = Problems.All.FirstOrDefault(each => each.Id.Equals(id.Text, StringComparison.OrdinalIgnoreCase));
            if (problem is { IsError: false })
            {
                _allowed.Add((id.Place.Document, id.Place.Statement, problem.Id));
            }
            else
            {
                var message = problem is null
                    ? $"{Excerpt.Of(id.Text)} is no warning about a statement. Write the number that the warning shows, as in: -> allow LEX102"
                    : $"{problem.Id} is an error, and only a warning can be allowed. Mend what it reports, and remove this.";
                context.Report(MatchingProblems.NotAWarning, id.Place, message, Fix.Remove(id.Place));
            }
        }
    }

    public bool Covers(SpecDiagnostic diagnostic) => _allowed.Contains((diagnostic.Place.Document, diagnostic.Place.Statement, diagnostic.Problem.Id));
}
