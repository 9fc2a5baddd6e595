using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Tables;

namespace Lexsmith.Compiler.Writers;

/// <summary>Writes a token's <c>Parts</c>. They stand in a struct of their own, so that no group's name can clash with a token's member.</summary>
internal static class PartWriter
{
    private const string Property = "Parts";
    private const string Type = "NamedParts";

    private static readonly string[] TakenNames = [Type, "Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    /// <summary>Writes members of a token struct whose field <c>_token</c> is a stored token, or a span token if <paramref name="spanUnit"/> names its unit.</summary>
    public static void WriteTokenMembers(CodeWriter code, LexerModel lexer, string? spanUnit)
    {
        var groups = PartTables.NamesOf(lexer.Grammar);
        if (groups.Count == 0)
        {
            return;
        }

        var (token, part) = spanUnit is null
            ? ($"{Names.Tokens}.StoredToken", $"{Names.Runtime}.TokenPart")
            : ($"{Names.Tokens}.SpanToken<{spanUnit}>", $"{Names.Runtime}.SpanPart<{spanUnit}>");
        code.Member($"""
            /// <summary>What the named groups of its rule matched. They are found on each use, so keep the result to read several.</summary>
            public {Type} {Property} => new {Type}(_token);
            """);
        using (code.MemberBlock($"/// <summary>The parts of one token.</summary>\npublic readonly {(spanUnit is null ? "" : "ref ")}struct {Type}"))
        {
            code.Member($$"""
                private readonly {{token}} _token;
                private readonly {{Names.Tokens}}.FoundParts _found;

                internal {{Type}}({{token}} token)
                {
                    _token = token;
                    _found = {{Names.Tokens}}.FoundParts.In(token);
                }
                """);
            var taken = new HashSet<string>(TakenNames, StringComparer.OrdinalIgnoreCase);
            for (var index = 0; index < groups.Count; index++)
            {
                code.Member($"""
                    /// <summary>What the group <c>{Escape.Xml(groups[index])}</c> matched.</summary>
                    public {part} {MemberName(groups[index], index, taken)} => _found.Get(_token, {Escape.Number(index)});
                    """);
            }
        }
    }

    /// <summary><c>user_name</c> and <c>userName</c> give <c>UserName</c>. Names that differ only in case count as one, as they do in other .NET languages.</summary>
    private static string MemberName(string group, int index, HashSet<string> taken)
    {
        var words = string.Concat(group.Split(['_'], StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1)));
        var name = Identifier.IsValid(words) ? words : Identifier.IsValid("Group" + words) ? "Group" + words : "Group";

        // Only such a number brings an underscore into a name.
        return taken.Add(name) ? name : $"{name}_{Escape.Number(index + 1)}";
    }
}
