using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Antlr.Syntax;

/// <summary>What one <c>.g4</c> file says about tokens. Files with the same text are equal, so that a host can cache by them.</summary>
internal sealed class GrammarFile(string text) : IEquatable<GrammarFile>
{
    private readonly string _text = text;

    /// <summary>The name in its first line; null if that could not be read.</summary>
    public Word? Name { get; set; }

    public GrammarType Type { get; set; }

    /// <summary>The value of each option, at the place of the option's name.</summary>
    public Dictionary<string, Word> Options { get; } = [];

    public List<Word> Imports { get; } = [];

    public List<Word> Tokens { get; } = [];

    public List<Word> Channels { get; } = [];

    public List<Word> Modes { get; } = [];

    public List<LexerRule> LexerRules { get; } = [];

    public List<ParserRule> ParserRules { get; } = [];

    /// <summary>The code of its lexer's <c>@members</c>.</summary>
    public List<Word> Members { get; } = [];

    public SpecDiagnostic? SyntaxError { get; set; }

    /// <summary>How many places it has. <see cref="Word.Place"/> counts them.</summary>
    public int PlaceCount { get; set; }

    public bool Equals(GrammarFile? other) => _text == other?._text;

    public override bool Equals(object? obj) => Equals(obj as GrammarFile);

    public override int GetHashCode() => _text.Length;
}

internal enum GrammarType
{
    Combined,
    Lexer,
    Parser,
}

/// <summary>A name or a literal as it was written.</summary>
internal sealed record Word(string Text, Place Place);

/// <summary>One of the commands after a rule's arrow.</summary>
internal sealed record Command(string Name, string? Argument);

/// <summary>Of a parser rule only the literals matter, since each is a token.</summary>
internal sealed record ParserRule(string Name, IReadOnlyList<Word> Literals);

internal sealed record LexerRule(Word Name, string Mode, Term Body)
{
    public const string DefaultMode = "DEFAULT_MODE";

    /// <summary>The whole rule as it was written.</summary>
    public string Text { get; init; } = "";

    /// <summary>How many <c>mode</c> statements stand before it in its file.</summary>
    public int Section { get; init; }

    public bool IsFragment { get; init; }

    /// <summary>Its own <c>caseInsensitive</c> option.</summary>
    public bool? IgnoresCase { get; init; }

    public IReadOnlyList<Command> Commands { get; init; } = [];

    public bool HasAction { get; init; }

    public bool HasPredicate { get; init; }

    /// <summary>The literal, as written, that a parser rule may use in place of this rule's name.</summary>
    public string? Alias { get; init; }

    /// <summary>What is wrong in its body, though the rest of the file could be read.</summary>
    public string? Mistake { get; init; }
}
