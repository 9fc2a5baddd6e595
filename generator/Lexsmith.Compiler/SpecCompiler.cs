using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler;

/// <summary>The whole pipeline: statements, grammar, automaton, checks, tables.</summary>
internal static class SpecCompiler
{
    /// <summary>The path of a spec that is given as text alone.</summary>
    public const string DefaultPath = "spec.tokens";

    /// <summary>Compiles a spec that imports no files.</summary>
    public static CompiledLexer Compile(string text, CancellationToken cancellation = default) =>
        Compile(SpecSources.Gather([SpecReader.Read(DefaultPath, text, cancellation).Document], null, cancellation), cancellation);

    /// <summary>Compiles a spec. Its mistakes are diagnostics; only cancellation throws.</summary>
    public static CompiledLexer Compile(SpecSources sources, CancellationToken cancellation = default) => throw new NotImplementedException();
}
