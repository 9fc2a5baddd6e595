namespace Lexsmith.Tests;

[Lexer, ImportTokens("json")]
internal static partial class JsonLexer;

[Lexer, ImportTokens("c")]
internal static partial class CLexer;

[Lexer, ImportTokens("csharp")]
internal static partial class CSharpLexer;

[Lexer, ImportTokens("python")]
internal static partial class PythonLexer;

[Lexer, ImportTokens("html")]
internal static partial class HtmlLexer;

[Lexer, ImportTokens("csv")]
internal static partial class CsvLexer;

[Lexer, ImportTokens("sql")]
internal static partial class SqlLexer;

[Lexer, ImportTokens("toml")]
internal static partial class TomlLexer;

[Lexer, ImportTokens("sexp")]
internal static partial class SexpLexer;

[Lexer, ImportTokens("java")]
internal static partial class JavaLexer;

[Lexer, ImportTokens("ini")]
internal static partial class IniLexer;

[Lexer, ImportTokens("epp")]
internal static partial class EppLexer;

[Lexer, ImportTokens("webmacro")]
internal static partial class WebMacroLexer;

[Lexer, ImportTokens("fields")]
internal static partial class FieldsLexer;

[Lexer, ImportTokens("plain")]
internal static partial class PlainLexer;

[Lexer, ImportTokens("simple")]
internal static partial class SimpleLexer;

[Lexer, ImportTokens("java-stream")]
internal static partial class JavaStreamLexer;

[Lexer(NoVisitors = true), ImportTokens("javascript")]
internal static partial class JavaScriptLexer;

[Lexer(NoVisitors = true), ImportTokens("graphql")]
internal static partial class GraphQLLexer;

[Lexer(NoVisitors = true), ImportTokens("go")]
internal static partial class GoLexer;

[Lexer(NoVisitors = true), ImportTokens("rust")]
internal static partial class RustLexer;

[Lexer(NoVisitors = true), ImportTokens("tsql")]
internal static partial class TSqlLexer;

[Lexer(NoVisitors = true), ImportTokens("postgresql")]
internal static partial class PostgreSqlLexer;

[Lexer(NoVisitors = true), ImportTokens("mysql")]
internal static partial class MySqlLexer;
