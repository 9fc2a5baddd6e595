using Lexsmith.Compiler.Antlr;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using Lexsmith.Generator.Reporting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Lexsmith.Generator.Files;

/// <summary>A <c>.tokens</c> or <c>.g4</c> file of the project: its statements, and where in its text each one is.</summary>
internal sealed class SpecFile(string path, SourceText text, SpecDocument document, SourceMap map)
{
    public SpecDocument Document => document;

    public static bool HasExtension(string path) => IsTokensFile(path) || AntlrReader.HasExtension(path);

    public static bool IsTokensFile(string path) => path.EndsWith(".tokens", StringComparison.OrdinalIgnoreCase);

    public static SpecFile Read(AdditionalText file, CancellationToken cancellation)
    {
        var whole = new Place(SpecPath.Normalize(file.Path), Statement: -1);
        return Faults.Catch(whole, ReadText, Unreadable, cancellation);

        SpecFile ReadText()
        {
            if (SpecText.Read(file, cancellation) is not { } text)
            {
                return Unreadable(HostProblems.FileNotFound.At(whole, "The compiler cannot read this file: it is missing, locked, larger than 8 MB or not text. Save it as UTF-8."));
            }

            var (document, map) = SpecReader.Read(whole.Document, text.ToString(), cancellation);
            return new SpecFile(file.Path, text, document, map);
        }

        SpecFile Unreadable(SpecDiagnostic reason) => new(
            file.Path,
            SourceText.From(""),
            new SpecDocument(whole.Document, EquatableList<Statement>.Empty) { SyntaxDiagnostics = new([reason]) },
            new SourceMap([]));
    }

    public Location Locate(Place place)
    {
        var found = map.Locate(place);
        int start = Math.Min(found.Start, text.Length);
        var span = TextSpan.FromBounds(start, Math.Max(start, Math.Min(found.End, text.Length)));
        return Location.Create(path, span, text.Lines.GetLinePositionSpan(span));
    }
}
