using System.Globalization;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Writers;
using Lexsmith.Generator.Planning;
using Lexsmith.Generator.Reporting;
using Microsoft.CodeAnalysis;

namespace Lexsmith.Generator.Binding;

/// <summary>Binds a lexer's kinds, by name, to the members of the enum that its <c>kinds</c> option names.</summary>
internal static class KindBinder
{
    private const string GeneratedName = "TokenKind";

    /// <summary>After a mistake it still gives a type that the generated code compiles with, or null if there is none.</summary>
    public static KindType? Bind(PlannedLexer lexer, INamedTypeSymbol? owner, LexerClass lexerClass, Compilation compilation, List<SpecDiagnostic> diagnostics)
    {
        var namesake = owner?.GetMembers(GeneratedName).FirstOrDefault(member => member is not INamedTypeSymbol { Arity: > 0 });
        var fallback = namesake is null ? KindType.Generated : null;
        if (lexer.Compiled.KindType is not { Text: var written, Place: var place })
        {
            if (namesake is not null)
            {
                diagnostics.Add(HostProblems.OwnTokenKind.At(lexer.Place, ExplainNamesake(lexer, lexerClass)));
            }

            return fallback ?? (namesake is INamedTypeSymbol { TypeKind: TypeKind.Enum } own && IsVisibleEnough(own, lexer, owner) ? BindMembers(own, lexer, lexer.Place, []) : null);
        }

        var type = TypeFinder.Find(written, owner, lexerClass.Namespace, compilation);
        if (type is not { TypeKind: TypeKind.Enum })
        {
            diagnostics.Add(HostProblems.UnknownKinds.At(place, type is null
                ? $"There is no enum '{written}' that the lexer's class can see. Check its spelling, or write it with its namespace."
                : $"'{type.Name}' is no enum. The kinds are bound to the members of an enum, by name."));
            return fallback;
        }

        if (!IsVisibleEnough(type, lexer, owner))
        {
            string other = type.DeclaredAccessibility != Accessibility.Internal ? "" : lexer.IsFromFile ? ", or add 'internal' to the lexer's options" : ", or the lexer internal";
            diagnostics.Add(HostProblems.HiddenKinds.At(place, $"'{type.Name}' is less accessible than '{lexerClass.Name}', whose tokens give it out. Make the enum public{other}."));
            return fallback;
        }

        return BindMembers(type, lexer, place, diagnostics);
    }

    private static string ExplainNamesake(PlannedLexer lexer, LexerClass lexerClass)
    {
        string option = lexer.IsFromFile ? $"lexer {lexerClass.Name} -> kinds {GeneratedName}" : $"[Lexer(Kinds = typeof({GeneratedName}))]";
        return $"'{lexerClass.Name}' has a {GeneratedName} of its own, which is the name of the generated enum. To use your enum for the kinds, write: {option}. Otherwise rename it.";
    }

    private static KindType BindMembers(INamedTypeSymbol type, PlannedLexer lexer, Place place, List<SpecDiagnostic> diagnostics)
    {
        var grammar = lexer.Compiled.Grammar;
        string name = type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        var values = type.GetMembers().OfType<IFieldSymbol>().GroupBy(field => field.Name).ToDictionary(same => same.Key, same => ValueOf(same.First()));
        using var unused = UnusedValues(type, [.. values.Values]).GetEnumerator();
        var optional = KindType.TriviaOnly(grammar);
        var (members, missing) = (new List<string>(), new List<string>());
        foreach (var (kind, member, number) in grammar.Kinds.Select((kind, number) => (kind.Name, lexer.Compiled.MemberOf(kind), number)))
        {
            if (values.ContainsKey(member))
            {
                members.Add($"{name}.{Escape.Identifier(member)}");
                continue;
            }

            bool hasValue = unused.MoveNext();
            members.Add($"({name})({(hasValue ? unused.Current : 0).ToString(CultureInfo.InvariantCulture)}) /* {kind} */");
            if (!hasValue || !optional.Contains(number) || member != kind)
            {
                missing.Add(Escape.Identifier(member));
            }
        }

        if (missing.Count > 0)
        {
            string what = missing.Count == 1 ? "a member for one" : $"members for {Escape.Number(missing.Count)}";
            string advice = $"Name the members that it has for them with 'bind', or add: {string.Join(", ", missing)}";
            diagnostics.Add(HostProblems.MissingKinds.At(place, $"'{type.Name}' lacks {what} of the lexer's kinds. {advice}"));
        }

        diagnostics.AddRange(FindSharedValues(lexer.Compiled, values)
            .Select(message => HostProblems.SharedKindValue.At(place, $"In '{type.Name}', {message}")));
        return new KindType(name, new(members));
    }

    private static IEnumerable<string> FindSharedValues(CompiledLexer lexer, Dictionary<string, decimal?> values) =>
        from kind in lexer.Grammar.Kinds
        where values.TryGetValue(lexer.MemberOf(kind), out decimal? value) && value is not null
        group kind.Name by values[lexer.MemberOf(kind)] into same
        where same.Count() > 1
        select $"{string.Join(" and ", same)} have the same value, so their tokens could not be told apart. Give each a value of its own, or give their rules one kind.";

    // Null while the member's initializer has an error, which C# reports.
    private static decimal? ValueOf(IFieldSymbol member) => member.HasConstantValue ? Convert.ToDecimal(member.ConstantValue, CultureInfo.InvariantCulture) : null;

    /// <summary>The values that no member has, for the kinds that are left out: from -1 down, or from the largest of an unsigned enum.</summary>
    private static IEnumerable<decimal> UnusedValues(INamedTypeSymbol type, HashSet<decimal?> used)
    {
        (decimal first, decimal last) = type.EnumUnderlyingType?.SpecialType switch
        {
            SpecialType.System_Byte => (byte.MaxValue, 0m),
            SpecialType.System_UInt16 => (ushort.MaxValue, 0m),
            SpecialType.System_UInt32 => (uint.MaxValue, 0m),
            SpecialType.System_UInt64 => (ulong.MaxValue, 0m),
            SpecialType.System_SByte => (-1m, sbyte.MinValue),
            _ => (-1m, (decimal)short.MinValue),
        };
        for (decimal value = first; value >= last; value--)
        {
            if (!used.Contains(value))
            {
                yield return value;
            }
        }
    }

    /// <summary>Whether all code that can see the lexer can see the enum too.</summary>
    private static bool IsVisibleEnough(INamedTypeSymbol type, PlannedLexer lexer, INamedTypeSymbol? owner)
    {
        var around = Nesting(owner).ToList();
        bool isExported = lexer.IsFromFile && !around.Exists(ClassBinder.StatesAccessibility)
            ? !lexer.IsInternal
            : around.TrueForAll(ClassBinder.IsExposed);
        return Nesting(type).Except(around, SymbolEqualityComparer.Default).All(each => each!.DeclaredAccessibility switch
        {
            Accessibility.Public => true,
            Accessibility.Internal or Accessibility.ProtectedOrInternal => !isExported,
            _ => around.Exists(level => (level.DeclaredAccessibility == Accessibility.Private || level.DeclaredAccessibility == each.DeclaredAccessibility)
                && Nesting(level.ContainingType).Contains(each.ContainingType, SymbolEqualityComparer.Default)),
        });
    }

    private static IEnumerable<INamedTypeSymbol> Nesting(INamedTypeSymbol? type) => type is null ? [] : Nesting(type.ContainingType).Append(type);
}
