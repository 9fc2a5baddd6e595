using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Tests;

/// <summary>A spec and the files that it may import, compiled in memory.</summary>
internal sealed class TestSpec
{
    private readonly Dictionary<string, (string Text, SpecDocument Document, SourceMap Map)> _files = [];

    public TestSpec(string text, params (string Path, string Text)[] others)
    {
        foreach (var (path, content) in others.Prepend((SpecCompiler.DefaultPath, text)))
        {
            var (document, map) = SpecReader.Read(path, content);
            _files[path] = (content, document, map);
        }

        Lexer = SpecCompiler.Compile(SpecSources.Gather(
            [_files[SpecCompiler.DefaultPath].Document],
            (importer, path) => new ImportResult(_files.GetValueOrDefault(SpecPath.Resolve(importer.Path, path)).Document)));
    }

    public CompiledLexer Lexer { get; }

    public IEnumerable<string> Ids => Lexer.Diagnostics.Select(each => each.Problem.Id);

    /// <summary>The tables of a spec that has no diagnostic at all.</summary>
    public string Tables => Clean().Tables is var tables ? tables.Automaton + tables.Details : null;

    /// <summary>The kinds after the three that every lexer has.</summary>
    public string Kinds => string.Join(" ", Clean().Grammar.Kinds.Skip(3).Select(kind => kind.Name));

    public CompiledLexer Clean()
    {
        Assert.Empty(Lexer.Diagnostics.Select(each => each.Message));
        return Lexer;
    }

    /// <summary>The diagnostic's file, with its span between guillemets.</summary>
    public string Marked(SpecDiagnostic diagnostic)
    {
        var (text, _, map) = _files[diagnostic.Place.Document];
        var span = map.Locate(diagnostic.Place);
        return text.Insert(span.End, "»").Insert(span.Start, "«");
    }
}
