using System.Collections.Immutable;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Writers;
using Lexsmith.Generator.Attributes;
using Lexsmith.Generator.Files;
using Microsoft.CodeAnalysis;

namespace Lexsmith.Generator.Reporting;

/// <summary>Gives the compiler's diagnostics their lines and columns. This alone runs again after an edit that only moves a statement.</summary>
internal sealed class DiagnosticReporter(ImmutableArray<SpecFile> files, ImmutableArray<AttributedClass> classes, string? manualFolder)
{
    /// <summary>A mistake in a file that several lexers import is given once.</summary>
    public IEnumerable<Diagnostic> Locate(IEnumerable<SpecDiagnostic> diagnostics) =>
        diagnostics.Distinct().Select(each => Diagnostic.Create(Describe(each.Problem), Locate(each.Place), Escape.Comment(each.Message)));

    private DiagnosticDescriptor Describe(Problem problem) => new(
        problem.Id,
        problem.Title,
        "{0}",
        "Lexsmith",
        problem.IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        helpLinkUri: manualFolder is not null && Uri.TryCreate(manualFolder, UriKind.Absolute, out var folder) ? folder.AbsoluteUri + problem.HelpLink : problem.HelpLink,
        customTags: problem.IsError ? [WellKnownDiagnosticTags.NotConfigurable] : []);

    private Location Locate(Place place) =>
        files.FirstOrDefault(file => file.Document.Path == place.Document)?.Locate(place)
        ?? classes.FirstOrDefault(each => each.Origin.Document.Path == place.Document)?.Locate(place)
        ?? Location.None;
}
