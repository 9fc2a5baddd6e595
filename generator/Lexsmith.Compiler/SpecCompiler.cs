using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Checks;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Tables;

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
    public static CompiledLexer Compile(SpecSources sources, CancellationToken cancellation = default)
    {
        var diagnostics = new List<SpecDiagnostic>();
        var context = new BindingContext(diagnostics, cancellation);
        var imports = Walk(sources, context);
        var header = LexerHeader.Bind(imports.Clauses, context);
        var allowed = new AllowedWarnings(imports.Clauses, context);
        var grammar = GrammarBinder.Bind(imports.Clauses, sources.Roots[sources.Roots.Count - 1].Path, context);
        var members = header.MembersByKind(grammar, context);
        var automaton = AutomatonBuilder.Build(grammar, diagnostics, cancellation);
        if (automaton is not null)
        {
            GrammarChecks.Run(grammar, automaton, diagnostics, cancellation);
        }

        automaton = diagnostics.Exists(each => each.Problem.IsError) ? null : automaton;
        var tables = automaton is null ? null : TableWriter.Write(grammar, automaton);
        return new CompiledLexer(header.Name, header.Namespace, header.IsInternal, grammar, automaton, tables, Arrange(diagnostics, allowed, sources, imports))
        {
            KindType = header.Kinds,
            BoundMembers = members,
            HasVisitors = header.HasVisitors,
        };
    }

    /// <summary>Resolves a spec's names and patterns, and stops before the automaton, which is what takes time. Mistakes are passed over.</summary>
    public static Grammar Bind(SpecSources sources, CancellationToken cancellation)
    {
        var context = new BindingContext([], cancellation);
        return GrammarBinder.Bind(Walk(sources, context).Clauses, sources.Roots[sources.Roots.Count - 1].Path, context);
    }

    private static ImportWalker Walk(SpecSources sources, BindingContext context)
    {
        var imports = new ImportWalker(sources, context);
        foreach (var root in sources.Roots)
        {
            imports.Walk(root, ModeTable.Main);
        }

        return imports;
    }

    /// <summary>Moves what was found in a ready-made spec to its import, which the user can see, drops what is allowed, and sorts by place.</summary>
    private static List<SpecDiagnostic> Arrange(List<SpecDiagnostic> diagnostics, AllowedWarnings allowed, SpecSources sources, ImportWalker imports)
    {
        var paths = sources.Documents.Select(document => document.Path).ToList();
        return
        [
            .. diagnostics
                .Where(each => !allowed.Covers(each))
                .Select(each => imports.ReadyMadeImports.TryGetValue(each.Place.Document, out var import) ? each.Problem.At(import, each.Message) : each)
                .Where(each => !allowed.Covers(each))
                .Distinct()
                .OrderBy(each => (paths.IndexOf(each.Place.Document), each.Place.Statement, each.Place.Part, each.Place.Offset)),
        ];
    }
}
