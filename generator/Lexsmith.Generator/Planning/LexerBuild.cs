using Lexsmith.Compiler;
using Lexsmith.Compiler.Antlr.Classes;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using Lexsmith.Generator.Reporting;

namespace Lexsmith.Generator.Planning;

/// <summary>The result of the costly step. It compares by reference: a new one is made only for a changed request.</summary>
internal sealed class LexerBuild(LexerRequest request, CompiledLexer? compiled, IReadOnlyList<SpecDiagnostic> diagnostics)
{
    private static readonly LastResults<LexerRequest, LexerBuild> Last = new();

    public LexerRequest Request => request;

    /// <summary>Null if the compiler itself failed, or did not run.</summary>
    public CompiledLexer? Compiled => compiled;

    public IReadOnlyList<SpecDiagnostic> Diagnostics => diagnostics;

    public bool HasErrors => diagnostics.Any(each => each.Problem.IsError);

    public static LexerBuild Compile(LexerRequest request, CancellationToken cancellation) => Faults.Catch(
        request.Origin.Place,
        () => Last.Get(request.Origin, request, () =>
        {
            var (origin, sources) = (request.Origin, request.Sources);
            if (origin.Obstacle is { } obstacle)
            {
                return new LexerBuild(request, null, [HostProblems.UnusableClass.At(origin.Place, obstacle)]);
            }

            var compiled = origin.AntlrClass is { } antlr
                ? ClassCompiler.Compile(antlr, sources, origin.Place, cancellation)
                : SpecCompiler.Compile(sources, cancellation);

            // The tables say all that the automaton does, in a fraction of the memory.
            compiled = compiled with { Automaton = null };

            // Without its file, whatever else a class's attributes seem to lack is a consequence.
            return new LexerBuild(request, compiled, request.MissingFile is { } missing ? [missing] : compiled.Diagnostics);
        }),
        fault => new LexerBuild(request, null, [fault]),
        cancellation);

    /// <summary>Where an option first has this argument, or where the lexer is named if that is in a ready-made spec.</summary>
    public Place FindOption(string option, string argument)
    {
        var places =
            from document in request.Sources.Documents
            from statement in document.Statements.Select((each, index) => (each.Parts, Index: index))
            from part in Enumerable.Range(1, statement.Parts.Count - 1)
            where statement.Parts[part - 1] == new Part(PartKind.Option, option) && statement.Parts[part].Text.TrimStart('@') == argument.TrimStart('@')
            select new Place(document.Path, statement.Index, part);
        return places.DefaultIfEmpty(request.Origin.Place).First();
    }
}
