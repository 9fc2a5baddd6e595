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
    private static readonly char[] ListSeparators = [',', ' ', '\t', '\r', '\n'];

    /// <summary>Null for an attribute that is no statement.</summary>
    public static AttributeStatement? Read(AttributeData attribute, CancellationToken cancellation)
    {
        if (attribute.AttributeClass is not { ContainingNamespace: { Name: "Lexsmith", ContainingNamespace.IsGlobalNamespace: true } } type
            || Vocabulary.AllVerbs.FirstOrDefault(each => each.Attribute + nameof(Attribute) == type.Name) is not { } verb
            || attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax)
        {
            return null;
        }

        var statement = new AttributeStatement(verb, syntax);
        if (verb == Verbs.Lexer)
        {
            return ReadLexer(statement, attribute, syntax);
        }

        if (attribute.AttributeConstructor is not { } constructor)
        {
            statement.Reject(syntax, "These arguments fit no constructor of the attribute.");
            return statement;
        }

        // A property replaces the constructor's argument of the same name.
        var named = AttributeArgument.Named(attribute, syntax).ToList();
        var positional = AttributeArgument.Positional(attribute, constructor, syntax)
            .Where(each => !named.Exists(property => property.Name.Equals(each.Name, StringComparison.OrdinalIgnoreCase)));
        var parameters = constructor.Parameters.Select(each => each.Name).Where(name => name != "name").ToList();
        var arguments = positional.Select(each => (Argument: each, Kind: KindOfParameter(each, Slot.At(verb.Arguments, Math.Max(0, parameters.IndexOf(each.Name))))))
            .Concat(named.Select(each => (Argument: each, Kind: KindOfProperty(each.Name, verb))))
            .OrderBy(each => each.Kind switch { PartKind.Name => 0, PartKind.Parent => 1, PartKind.Option => 3, _ => 2 });
        foreach (var (argument, kind) in arguments)
        {
            Add(statement, argument, kind);
        }

        Complete(statement, syntax);
        return statement;
    }

    /// <summary>The class itself says what a <c>lexer</c> statement would, so <c>[Lexer]</c> is a statement only for the sake of its options.</summary>
    private static AttributeStatement? ReadLexer(AttributeStatement statement, AttributeData attribute, AttributeSyntax syntax)
    {
        var options = AttributeArgument.Named(attribute, syntax).ToList();
        statement.Add(PartKind.Bare, Verbs.Lexer.Attribute!, syntax);
        options.ForEach(option => Add(statement, option, PartKind.Option));
        return options.Count == 0 ? null : statement;
    }

    private static PartKind KindOfParameter(AttributeArgument argument, Slot? slot) => argument.Name switch
    {
        "name" => PartKind.Name,
        _ when slot is { Names: NameKind.Spec } => argument.Value is string spec && !SpecPath.LooksLikeOne(spec) ? PartKind.Bare : PartKind.Literal,
        _ => slot?.Forms[0] ?? PartKind.Bare,
    };

    private static PartKind KindOfProperty(string name, Verb verb) => name switch
    {
        _ when Vocabulary.FindOption(name.ToLowerInvariant(), verb)?.AppliesTo(verb) == true => PartKind.Option,
        "Name" => PartKind.Name,
        "Base" or "Parent" => PartKind.Parent,
        "Mode" => PartKind.InMode,
        "Pattern" => PartKind.Pattern,
        "Literal" => PartKind.Literal,
        _ => PartKind.Option,
    };

    private static void Add(AttributeStatement statement, AttributeArgument argument, PartKind kind)
    {
        if (kind == PartKind.Option && argument.Items is { } items && !items.Exists(item => item.Value is null or IErrorTypeSymbol))
        {
            AddOption(statement, argument.Name, [.. items.Select(item => (TextOf(item.Value)!, item.Syntax))], argument);
        }
        else if (argument.IsUnreadable)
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
            statement.Add(kind, TextOf(argument.Value) ?? "", argument.Syntax);
        }
    }

    private static void AddOption(AttributeStatement statement, AttributeArgument argument)
    {
        var (text, syntax) = (TextOf(argument.Value), argument.Syntax);
        switch (argument.Name, argument.Value)
        {
            case (_, false or 0):
                break;
            case ("LineStartBlanks", _):
                AddOption(statement, MatchingOptions.LineStart.Name, [("blanks", syntax)], argument);
                break;
            case ("ModeChanges", string changes):
                AddModeChanges(statement, changes, argument);
                break;
            default:
                var isList = Vocabulary.FindOption(argument.Name.ToLowerInvariant(), statement.Verb) is { Arguments: [{ Forms: [PartKind.Bare] } slot] } option && (option.Repeats || slot.Repeats);
                string[] texts = text is null ? [] : isList ? text.Split(ListSeparators, StringSplitOptions.RemoveEmptyEntries) : [text];
                AddOption(statement, argument.Name, [.. texts.Select(each => (each, syntax))], argument);
                break;
        }
    }

    private static void AddModeChanges(AttributeStatement statement, string changes, AttributeArgument argument)
    {
        Option[] known = [MatchingOptions.Push, MatchingOptions.Pop, MatchingOptions.GoTo];
        foreach (var words in changes.Split(',').Select(change => change.Split(ListSeparators, StringSplitOptions.RemoveEmptyEntries)))
        {
            if (words.Length is 0 or > 2 || !Array.Exists(known, option => option.Name == words[0]))
            {
                statement.Reject(argument.Syntax, "Write 'push', 'pop' and 'goto' with commas between them, as in ModeChanges = \"pop, goto Main, push Tag\".");
                return;
            }

            AddOption(statement, words[0], [.. words.Skip(1).Select(mode => (mode, argument.Syntax))], argument);
        }
    }

    /// <summary>An option that may be repeated is given again for the values that its slots have no room for.</summary>
    private static void AddOption(AttributeStatement statement, string name, List<(string Text, ExpressionSyntax? Syntax)> values, AttributeArgument argument)
    {
        name = name.ToLowerInvariant();
        var option = Vocabulary.FindOption(name, statement.Verb);
        var slots = option?.Arguments ?? [];
        statement.Add(PartKind.Option, name, argument.Whole);
        for (int i = 0, inOption = 0; i < values.Count; i++, inOption++)
        {
            if (option is { Repeats: true } && inOption > 0 && Slot.At(slots, inOption) is null)
            {
                statement.Add(PartKind.Option, name, argument.Whole);
                inOption = 0;
            }

            var forms = Slot.At(slots, inOption)?.Forms ?? [PartKind.Bare];
            var isSet = forms.Contains(PartKind.Set) && PatternOutline.IsSet(values[i].Text);
            statement.Add(isSet ? PartKind.Set : forms[0], values[i].Text, values[i].Syntax);
        }
    }

    private static string? TextOf(object? value) => value switch
    {
        int number => Escape.Number(number),
        char unit => unit.ToString(),
        ITypeSymbol type => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
        _ => value as string,
    };

    private static void Complete(AttributeStatement statement, AttributeSyntax syntax)
    {
        bool hasPattern = statement.HasArgument(PartKind.Pattern);
        if (statement.Verb == Verbs.Token && hasPattern && statement.HasArgument(PartKind.Literal))
        {
            statement.Reject(syntax, "Give the token either Pattern = \"...\" or Literal = \"...\", not both.");
        }
        else if (statement.Verb == Verbs.Fragment && !hasPattern)
        {
            statement.Reject(syntax, "Give the fragment its Pattern = \"...\".");
        }

        // [Mode] does not switch the mode of what follows it, as the statement does in a file.
        if (statement.Verb.IsInMode && statement.TextOf(PartKind.InMode) is null)
        {
            statement.Add(PartKind.InMode, "Main", syntax);
        }
    }
}
