using System.Runtime.CompilerServices;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Tables;
using Lexsmith.Dynamic.Compiling;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Dynamic;

/// <summary>A lexer whose rules are known only at run time. It scans with the engine of a generated lexer, and may be used from many threads at once.</summary>
public sealed partial class DynamicLexer
{
    // A token knows only its tables, which lack the names of parts and categories.
    private static readonly ConditionalWeakTable<LexerTables, DynamicLexer> Owners = new();

    private readonly NameList _kinds;
    private readonly NameList _modes;
    private readonly NameList _categories;
    private readonly NameList _parts;
    private readonly object? _callbackState;

    /// <param name="compilation">A spec without errors.</param>
    /// <param name="options">Has all the methods that the spec names. If it is null, none of them is called.</param>
    internal DynamicLexer(SpecCompilation compilation, DynamicLexerOptions? options)
    {
        var grammar = compilation.Lexer.Grammar;
        Definition = UserMethods.Load(compilation.Lexer.Tables!, grammar, options);
        _kinds = new("kind", grammar.Kinds.Select(kind => kind.Name));
        _modes = new("mode", grammar.Modes.Select(mode => mode.Name));
        _categories = new("category", grammar.Categories.Select(category => category.Name));
        _parts = new("part", PartTables.NamesOf(grammar));
        Warnings = [.. compilation.Lexer.Diagnostics.Select(compilation.Locate)];
        Owners.Add(Definition.Tables, this);
    }

    private DynamicLexer(DynamicLexer original, object? callbackState)
    {
        (Definition, Warnings, _callbackState) = (original.Definition, original.Warnings, callbackState);
        (_kinds, _modes, _categories, _parts) = (original._kinds, original._modes, original._categories, original._parts);
    }

    /// <summary>The warnings that a build would give for the spec.</summary>
    public IReadOnlyList<DynamicDiagnostic> Warnings { get; }

    /// <summary>The names of the kinds, indexed by the number of a <see cref="DynamicKind"/>.</summary>
    public IReadOnlyList<string> KindNames => _kinds.Names;

    /// <summary>The names of the modes, indexed by the number of a <see cref="DynamicMode"/>.</summary>
    public IReadOnlyList<string> ModeNames => _modes.Names;

    /// <summary>The names of the groups in the spec's patterns, which a token's <c>GetPart</c> takes.</summary>
    public IReadOnlyList<string> PartNames => _parts.Names;

    internal LexerDefinition Definition { get; }

    /// <summary>Compiles the text of a <c>.tokens</c> file or of an ANTLR grammar. It opens no file.</summary>
    /// <param name="specText">The spec, which needs no <c>lexer</c> statement.</param>
    /// <exception cref="SpecException">The spec has errors, or is past a limit.</exception>
    public static DynamicLexer Compile(string specText) => Compile(specText, null, default);

    /// <inheritdoc cref="Compile(string, DynamicLexerOptions?, CancellationToken)"/>
    public static DynamicLexer Compile(string specText, CancellationToken cancellationToken) => Compile(specText, null, cancellationToken);

    /// <summary>Compiles the text of a <c>.tokens</c> file or of an ANTLR grammar. It opens no file.</summary>
    /// <param name="specText">The spec, which needs no <c>lexer</c> statement.</param>
    /// <param name="options">The spec's name, a resolver for its imports, and the methods that it calls.</param>
    /// <param name="cancellationToken">Stops the compiling.</param>
    /// <exception cref="SpecException">The spec has errors, or is past a limit.</exception>
    /// <exception cref="OperationCanceledException">The compiling was cancelled.</exception>
    public static DynamicLexer Compile(string specText, DynamicLexerOptions? options, CancellationToken cancellationToken = default)
    {
        Argument.NotNull(specText);
        cancellationToken.ThrowIfCancellationRequested();
        options ??= new();
        var compilation = SpecCompilation.OfText(specText, options.SourceName, path => Open(path, options.ImportResolver, cancellationToken), cancellationToken);
        var missing = UserMethods.FindMissing(compilation.Lexer.Grammar, options).ToList();
        return compilation.Lexer.HasErrors || missing.Count > 0
            ? throw new SpecException([.. compilation.Lexer.Diagnostics.Concat(missing).Select(compilation.Locate)])
            : new(compilation, options);
    }

    /// <summary>Gives the same lexer, for scans whose callbacks begin with this <c>State</c>. It compiles nothing again.</summary>
    public DynamicLexer WithCallbackState(object? state) => new(this, state);

    /// <summary>Finds a kind by the name that it would have in a generated <c>TokenKind</c>.</summary>
    /// <exception cref="ArgumentException">The lexer has no such kind.</exception>
    public DynamicKind GetKind(string name) => (DynamicKind)_kinds.NumberOf(name);

    /// <summary>Finds a mode by its name.</summary>
    /// <exception cref="ArgumentException">The lexer has no such mode.</exception>
    public DynamicMode GetMode(string name) => (DynamicMode)_modes.NumberOf(name);

    /// <summary>A kind's name in messages: its text in quotes if it has just one, and otherwise its name as words.</summary>
    public string GetDisplayName(DynamicKind kind) => Definition.GetDisplayName((int)kind);

    /// <summary>Whether a kind is in a category, such as <c>Keyword</c>, or in one below it.</summary>
    /// <exception cref="ArgumentException">The lexer has no such category.</exception>
    public bool IsIn(DynamicKind kind, string category) => Definition.IsIn((int)kind, _categories.NumberOf(category));

    /// <summary>The names of the categories that a kind is in, the nearest first.</summary>
    public IReadOnlyList<string> GetCategories(DynamicKind kind)
    {
        List<string> names = [];
        for (var next = -1; (next = Definition.GetNextCategory((int)kind, next)) >= 0;)
        {
            names.Add(_categories.Names[next]);
        }

        return names;
    }

    /// <summary>The lexer of a token; null for a default token.</summary>
    internal static DynamicLexer? Of(LexerDefinition? definition) => definition is not null && Owners.TryGetValue(definition.Tables, out var owner) ? owner : null;

    internal int PartNumberOf(string name) => _parts.NumberOf(name);

    private static (SpecFile? File, string? Failure) Open(string path, Func<string, string?>? resolver, CancellationToken cancellation) =>
        resolver is null ? (null, $"Cannot import {Excerpt.Of(path)}, since no file is opened for a spec. Set DynamicLexerOptions.ImportResolver to give its text.")
        : resolver(path) is { } text ? (new SpecFile(path, path, text, cancellation), null)
        : (null, $"Cannot find {Excerpt.Of(path)}. The path is relative to the importing file.");
}
