using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Writers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator.Attributes;

/// <summary>
/// Translates one attribute into a statement. Attributes are named for statements and properties for options, so this
/// only sorts the values into parts; the compiler checks them, as it does a file's.
/// </summary>
internal static class AttributeReader
{
    private static readonly Dictionary<string, string> Verbs = new()
    {
        ["WhitespaceAttribute"] = "whitespace",
        ["WordAttribute"] = "word",
        ["OrdinaryAttribute"] = "ordinary",
        ["NewLineAttribute"] = "newline",
        ["NumberAttribute"] = "number",
        ["QuoteAttribute"] = "quote",
        ["CommentAttribute"] = "comment",
        ["FenceAttribute"] = "fence",
        ["UntilAttribute"] = "until",
        ["KeywordsAttribute"] = "keywords",
        ["SymbolsAttribute"] = "symbols",
        ["TokenAttribute"] = "token",
        ["FragmentAttribute"] = "fragment",
        ["ModeAttribute"] = "mode",
        ["IndentAttribute"] = "indent",
        ["TokenCategoryAttribute"] = "category",
        ["ImportTokensAttribute"] = "import",
        ["RemoveAttribute"] = "remove",
    };

    /// <summary>Null for an attribute that is no statement.</summary>
    public static AttributeStatement? Read(AttributeData attribute, CancellationToken cancellation)
    {
        if (attribute.AttributeClass is not { ContainingNamespace: { Name: "Lexsmith", ContainingNamespace.IsGlobalNamespace: true } } type
            || !Verbs.TryGetValue(type.Name, out string? verb)
            || attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax)
        {
            return null;
        }

        var statement = new AttributeStatement(verb, syntax);
        if (attribute.AttributeConstructor is not { } constructor)
        {
            statement.Reject(syntax, "These arguments fit no constructor of the attribute.");
            return statement;
        }

        // A property replaces the constructor's argument of the same name.
        var named = AttributeArgument.Named(attribute, syntax).ToList();
        var arguments = AttributeArgument.Positional(attribute, constructor, syntax)
            .Where(each => !named.Exists(property => property.Name.Equals(each.Name, StringComparison.OrdinalIgnoreCase)))
            .Concat(named)
            .Select(each => (Argument: each, Kind: KindOf(each)))
            .OrderBy(each => each.Kind switch { PartKind.Name => 0, PartKind.Parent => 1, PartKind.Option => 3, _ => 2 });
        foreach (var (argument, kind) in arguments)
        {
            Add(statement, argument, kind);
        }

        Complete(statement, syntax);
        return statement;
    }

    private static PartKind KindOf(AttributeArgument argument) => argument.Name switch
    {
        "name" or "Name" => PartKind.Name,
        "Base" or "Parent" => PartKind.Parent,
        "Mode" => PartKind.InMode,
        "set" or "first" or "rest" => PartKind.Set,
        "pattern" or "Pattern" => PartKind.Pattern,
        "open" or "close" or "literal" or "Literal" or "keywords" or "symbols" => PartKind.Literal,
        "kinds" => PartKind.Bare,
        "spec" => argument.Value is string spec && spec.IndexOfAny(['.', '/', '\\']) < 0 ? PartKind.Bare : PartKind.Literal,
        _ => PartKind.Option,
    };

    private static void Add(AttributeStatement statement, AttributeArgument argument, PartKind kind)
    {
        if (argument.IsUnreadable)
        {
            statement.Reject(argument.Syntax, "The generator cannot read this value. Write a constant or a type that is in source or in a referenced assembly, not in generated code.");
        }
        else if (argument.Value is null)
        {
            statement.Reject(argument.Syntax, $"'{argument.Name}' cannot be null.");
        }
        else if (kind == PartKind.Option)
        {
            AddOption(statement, argument);
        }
        else
        {
            statement.Add(kind, argument.Value as string ?? "", argument.Syntax);
        }
    }

    private static void AddOption(AttributeStatement statement, AttributeArgument argument)
    {
        if (argument.Value is false or 0)
        {
            return;
        }

        (string Option, PartKind Kind, string? Text) written = (argument.Name, argument.Value) switch
        {
            ("LineStartBlanks", _) => ("linestart", PartKind.Bare, "blanks"),
            ("Before" or "NotBefore" or "CloseBefore", string set) => (argument.Name, PartKind.Set, set),
            ("Prefix" or "Suffix", string pattern) => (argument.Name, PartKind.Pattern, pattern),
            ("Escape" or "Error" or "Unclosed" or "TrimStart" or "TrimEnd", string literal) => (argument.Name, PartKind.Literal, literal),
            (_, int count) => (argument.Name, PartKind.Bare, Escape.Number(count)),
            (_, ITypeSymbol type) => (argument.Name, PartKind.Bare, type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)),
            (_, var value) => (argument.Name, PartKind.Bare, value as string),
        };

        foreach (string? text in argument.Name == "Is" && written.Text is { } list ? list.Split(',').Select(each => (string?)each.Trim()) : [written.Text])
        {
            statement.Add(PartKind.Option, written.Option.ToLowerInvariant(), argument.Whole);
            if (text is not null)
            {
                statement.Add(written.Kind, text, argument.Syntax);
            }
        }
    }

    private static void Complete(AttributeStatement statement, AttributeSyntax syntax)
    {
        bool hasPattern = statement.HasArgument(PartKind.Pattern);
        if (statement.Verb == "token" && hasPattern && statement.HasArgument(PartKind.Literal))
        {
            statement.Reject(syntax, "Give the token either Pattern = \"...\" or Literal = \"...\", not both.");
        }
        else if (statement.Verb == "fragment" && !hasPattern)
        {
            statement.Reject(syntax, "Give the fragment its Pattern = \"...\".");
        }

        // [Mode] does not switch the mode of what follows it, as the statement does in a file.
        if (statement.Verb is not ("mode" or "fragment" or "category" or "remove") && statement.TextOf(PartKind.InMode) is null)
        {
            statement.Add(PartKind.InMode, "Main", syntax);
        }
    }
}
