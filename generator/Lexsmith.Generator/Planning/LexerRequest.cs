using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using Lexsmith.Generator.Files;
using Lexsmith.Generator.Reporting;

namespace Lexsmith.Generator.Planning;

/// <summary>A lexer with the files that it reads and no others. While this stays equal, the lexer is not compiled again.</summary>
/// <param name="Origin">What asks for the lexer.</param>
/// <param name="Sources">What the compiler reads.</param>
/// <param name="MissingFile">The error for a bound file that is not found.</param>
internal sealed record LexerRequest(LexerOrigin Origin, SpecSources Sources, SpecDiagnostic? MissingFile)
{
    public static LexerRequest Gather(LexerOrigin origin, SpecLibrary library, CancellationToken cancellation)
    {
        var (boundFile, failure) = origin.BoundPath is null ? default : library.Resolve(origin.Document, origin.BoundPath);
        var sources = SpecSources.Gather(boundFile is null ? [origin.Document] : [boundFile, origin.Document], library.Resolve, cancellation);
        var place = origin.Place with { Part = LexerOrigin.BoundPathPart };
        return new(origin, sources, failure is null ? null : HostProblems.FileNotFound.At(place, failure));
    }
}
