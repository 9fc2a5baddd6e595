using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Writers;

/// <summary>How generated code refers to things, in forms that no name of the user's can capture.</summary>
internal static class Names
{
    /// <summary>The namespace of the run-time types that users see.</summary>
    public const string Runtime = "global::Lexsmith";

    /// <summary>The namespace of the run time's entry points for generated code.</summary>
    public const string Services = "global::Lexsmith.CompilerServices";

    /// <summary>The namespace of the run time's tokens without their types.</summary>
    public const string Tokens = "global::Lexsmith.Tokens";

    public const string DefinitionType = "global::Lexsmith.Scanning.LexerDefinition";

    /// <summary>The private nested class that holds the tables.</summary>
    public const string TablesClass = "LexerTables";

    /// <summary>The lexer's <c>LexerDefinition</c>, from anywhere inside its class.</summary>
    public const string Definition = TablesClass + ".Definition";

    /// <summary>The <c>KindMap</c> of a lexer that uses the user's enum, from anywhere inside its class.</summary>
    public const string OwnKinds = TablesClass + ".Kinds";

    /// <summary>The base class that the visitors of a large lexer have.</summary>
    public const string VisitorMethods = "VisitorMethods";

    public const string Inline =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    /// <summary>The types that C# has a keyword for, by that keyword. Their values are parsed without <c>ISpanParsable</c>, which older frameworks lack.</summary>
    public static IReadOnlyDictionary<string, string> BuiltInTypes { get; } = new Dictionary<string, string>
    {
        ["bool"] = "Boolean",
        ["char"] = "Char",
        ["string"] = "String",
        ["sbyte"] = "SByte",
        ["byte"] = "Byte",
        ["short"] = "Int16",
        ["ushort"] = "UInt16",
        ["int"] = "Int32",
        ["uint"] = "UInt32",
        ["long"] = "Int64",
        ["ulong"] = "UInt64",
        ["nint"] = "IntPtr",
        ["nuint"] = "UIntPtr",
        ["float"] = "Single",
        ["double"] = "Double",
        ["decimal"] = "Decimal",
    };

    /// <summary>The namespaces whose types an <c>as</c> option can name without them.</summary>
    public static IReadOnlyList<string> ValueNamespaces { get; } = ["System", "System.Numerics", "System.Net"];

    /// <summary>The members that are written into a lexer's class. Neither the class nor a callback can have one of these names.</summary>
    public static IReadOnlyList<string> Members { get; } =
    [
        "TokenKind", "Mode", "TokenCategory", "Token", "SpanToken", "SpanTokenEnumerator", "Utf8Token", "Utf8TokenEnumerator",
        "Scan", "Tokenize", "Read", "Open", "TokenReader", "GetDisplayName", "GetCategories", "IsIn", "IVisitor", "Visitor", TablesClass,
        "Definition", "ScanCursor", "SpanTokenCursor", "Utf8TokenCursor", "ScanLine", "TokenizeMemory", "TokenizeUtf8", VisitorMethods,
    ];

    public static string Of(Kind kind) => "TokenKind." + Escape.Identifier(kind.Name);

    public static string Of(Category category) => "TokenCategory." + Escape.Identifier(category.Name);
}
