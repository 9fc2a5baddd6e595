using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>The names that a spec has without declaring them.</summary>
internal static class BuiltInNames
{
    public static IEnumerable<(NameKind What, string Name)> All =>
        KindTable.BuiltIn.Select(name => (NameKind.Kind, name))
            .Concat(CategoryTable.BuiltIn.Select(name => (NameKind.Category, name)))
            .Append((NameKind.Mode, ModeTable.Main));

    public static bool Has(NameKind what, string name) => All.Any(each => each.Name == name && (each.What & what) != 0);
}
