using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>One statement of a spec, or one attribute, as a flat list of parts.</summary>
/// <param name="Parts">
/// Indexed by <see cref="Place.Part"/>: the verb, then the arguments, then each option followed by its own arguments.
/// A name, a parent and a mode may stand anywhere after the verb.
/// </param>
/// <example>
/// <c>quote Char = "'" -&gt; escape "\\", push Tag</c> is Verb <c>quote</c>, Name <c>Char</c>, Literal <c>'</c>,
/// Option <c>escape</c>, Literal <c>\</c>, Option <c>push</c>, Bare <c>Tag</c>.
/// </example>
internal sealed record Statement(EquatableList<Part> Parts)
{
    public string Verb => Parts[0].Text;

    /// <summary>Whether a mistake in it has been reported already. The binder then only declares the names that it can.</summary>
    public bool IsBroken { get; init; }

    public bool Is(Verb verb) => Verb == verb.Name;
}

/// <summary>A piece of a <see cref="Statement"/>. <see cref="Place.Offset"/> counts in <paramref name="Text"/>.</summary>
internal readonly record struct Part(PartKind Kind, string Text);

internal enum PartKind
{
    /// <summary>The statement's first word, in lower case if it is a known one.</summary>
    Verb,

    /// <summary>The name before <c>=</c>, or the one that <c>mode</c> or <c>category</c> declares.</summary>
    Name,

    /// <summary>The name after the <c>:</c> of <c>mode</c> or <c>category</c>.</summary>
    Parent,

    /// <summary>An attribute's <c>Mode</c>: the mode that this statement alone is for. It declares the mode if nothing else does.</summary>
    InMode,

    /// <summary>Unquoted text: a keyword, a symbol, a number, a type, or the name of a kind, mode, method, lexer or ready-made spec.</summary>
    Bare,

    /// <summary>A quoted text, without its quotes and with its escapes decoded.</summary>
    Literal,

    /// <summary>A character class, with its brackets; or a fragment that stands for one, with its braces.</summary>
    Set,

    /// <summary>A regular expression, without its slashes.</summary>
    Pattern,

    /// <summary>An option's name. The arguments up to the next option are its own.</summary>
    Option,

    /// <summary>Text that could not be read, as it was written. It is there so that a <see cref="Place"/> can point at it.</summary>
    Unreadable,
}
