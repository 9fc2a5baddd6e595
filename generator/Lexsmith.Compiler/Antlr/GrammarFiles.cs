using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Antlr;

/// <summary>A grammar and all that it imports, depth first and each once, as ANTLR takes them.</summary>
internal sealed class GrammarFiles
{
    public GrammarFiles(SpecDocument root, SpecSources sources)
    {
        var results = sources.Imports.ToLookup(each => (each.Importer, each.Path), each => each.Result);
        for (var pending = new Stack<SpecDocument>([root]); pending.Count > 0;)
        {
            var document = pending.Pop();
            if (document.Antlr is not { } file || PlaceCounts.ContainsKey(document.Path))
            {
                Errors.AddRange(document.SyntaxDiagnostics);
                continue;
            }

            Files.Add(file);
            PlaceCounts[document.Path] = file.PlaceCount;
            Errors.AddRange(file.SyntaxError is null ? [] : [file.SyntaxError]);
            foreach (var import in Enumerable.Reverse(file.Imports))
            {
                var (found, failure) = results[(document.Path, import.Text + AntlrReader.Extension)].FirstOrDefault();
                if (found is null)
                {
                    Errors.Add(SpecProblems.ImportNotFound.At(import.Place, failure ?? $"Cannot find {Excerpt.Of(import.Text + AntlrReader.Extension)}."));
                }
                else
                {
                    pending.Push(found);
                }
            }
        }
    }

    public List<GrammarFile> Files { get; } = [];

    /// <summary>By the path of each file.</summary>
    public Dictionary<string, int> PlaceCounts { get; } = [];

    /// <summary>One for each file that is missing or cannot be read.</summary>
    public List<SpecDiagnostic> Errors { get; } = [];
}
