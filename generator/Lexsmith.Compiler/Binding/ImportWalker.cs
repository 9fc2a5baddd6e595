using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Lays a spec and its imports out as one list of clauses, each with the mode that it belongs to.</summary>
internal sealed class ImportWalker(SpecSources sources, BindingContext context)
{
    private readonly Dictionary<string, Clause?[]> _documents = [];
    private readonly HashSet<(string Document, string Mode)> _imported = [];
    private readonly HashSet<(Place Statement, string Mode)> _taken = [];
    private readonly List<string> _open = [];
    private readonly ILookup<(string, string), ImportResult> _results = sources.Imports.ToLookup(each => (each.Importer, each.Path), each => each.Result);

    public List<Clause> Clauses { get; } = [];

    /// <summary>For each ready-made spec, the user's statement that brought it in.</summary>
    public Dictionary<string, Place> ReadyMadeImports { get; } = [];

    /// <summary>Adds a document, whose <c>Main</c> rules join <paramref name="mainMode"/>.</summary>
    public void Walk(SpecDocument document, string mainMode)
    {
        _imported.Add((document.Path, mainMode));
        _open.Add(document.Path);
        var current = mainMode;
        var clauses = document.Antlr is null ? ClausesOf(document) : Antlr.Translation.ClausesOf(document, sources, mainMode, context);
        foreach (var clause in clauses.OfType<Clause>())
        {
            context.ThrowIfCancelled();
            if (clause.Verb == Verbs.Mode && clause is { Name.Text: var name })
            {
                current = name == ModeTable.Main ? mainMode : name;
            }

            var mode = clause.InMode?.Text ?? current;
            var isSkipped = _open.Count > 1 && (clause.Verb == Verbs.Lexer || clause.Verb == Verbs.Namespace);
            if (!isSkipped && _taken.Add((clause.Place, mode)))
            {
                Clauses.Add(clause with { Mode = mode });
                if (clause.Verb == Verbs.Import)
                {
                    Import(document, clause, mode);
                }
            }
        }

        _open.RemoveAt(_open.Count - 1);
    }

    private Clause?[] ClausesOf(SpecDocument document)
    {
        if (!_documents.TryGetValue(document.Path, out var clauses))
        {
            context.Diagnostics.AddRange(document.SyntaxDiagnostics);
            clauses = [.. document.Statements.Select((statement, index) => ClauseReader.Read(statement, new(document.Path, index), context.Diagnostics))];
            _documents.Add(document.Path, clauses);
        }

        return clauses;
    }

    private void Import(SpecDocument importer, Clause clause, string mode)
    {
        var document = clause.HasSoundArguments ? Find(importer, clause.Arguments[0]) : null;
        if (document is null || !MayEnter(document, clause.Arguments[0]))
        {
            context.IsIncomplete = true;
            return;
        }

        if (document.Kind == DocumentKind.ReadyMade && !ReadyMadeImports.ContainsKey(document.Path))
        {
            ReadyMadeImports[document.Path] = ReadyMadeImports.TryGetValue(importer.Path, out var outer) ? outer : clause.Place;
        }

        if (!_imported.Contains((document.Path, mode)))
        {
            Walk(document, mode);
        }
    }

    private SpecDocument? Find(SpecDocument importer, Argument target)
    {
        var (document, failure) = target.Kind == PartKind.Bare ? FindReadyMade(target.Text) : _results[(importer.Path, target.Text)].FirstOrDefault();
        if (document is null or { Kind: DocumentKind.AntlrVocabulary })
        {
            var message = document is null ? failure ?? $"Cannot find {Excerpt.Of(target.Text)}." : $"{Excerpt.Of(target.Text)} is a vocabulary file of ANTLR's, not a spec.";
            var hint = target.Kind == PartKind.Literal && ReadyMadeSpecs.Names.Contains(target.Text) ? $" For the ready-made spec, leave out the quotes: import {target.Text}" : "";
            context.Report(SpecProblems.ImportNotFound, target.Place, message + hint, Respelled(target) is { } meant ? [new(target.Place, meant)] : []);
            return null;
        }

        return document;
    }

    /// <summary>What an import that was not found was probably meant to be.</summary>
    private static string? Respelled(Argument target) =>
        target.Kind == PartKind.Literal ? ReadyMadeSpecs.Names.FirstOrDefault(name => name == target.Text)
        : SpecPath.LooksLikeOne(target.Text) ? SpecPrinter.Literal(target.Text)
        : NearName.Find(target.Text, ReadyMadeSpecs.Names);

    private static ImportResult FindReadyMade(string name)
    {
        var advice = SpecPath.LooksLikeOne(name)
            ? $"A file's path stands in quotes: import {SpecPrinter.Literal(name)}"
            : NearName.Hint(name, ReadyMadeSpecs.Names, $"They are {Excerpt.List(ReadyMadeSpecs.Names)}.");
        return new(ReadyMadeSpecs.Find(name), $"There is no ready-made spec {Excerpt.Of(name)}. {advice}");
    }

    private bool MayEnter(SpecDocument document, Argument target)
    {
        if (_open.IndexOf(document.Path) is >= 0 and var first)
        {
            var cycle = string.Join(" -> ", _open.Skip(first).Append(document.Path).Select(path => Excerpt.Plain(SpecPath.FileName(path))));
            context.Report(SpecProblems.ImportCycle, target.Place, $"The imports form a cycle: {cycle}. Move what the files share into one that imports neither.");
            return false;
        }

        if (_open.Count > Limits.Nesting || Clauses.Count > Limits.RulesInModes)
        {
            context.Report(SpecProblems.TooLarge, target.Place, $"Imports are nested more than {Limits.Nesting} deep here, or repeat too much. Import the files side by side, and once.");
            return false;
        }

        return true;
    }
}
