using System.Text.Json.Nodes;

namespace Lexsmith.Tool.LanguageServer;

// The messages of the Language Server Protocol 3.17, with only the members that this server reads or writes.

internal static class ErrorCodes
{
    public const int ServerNotInitialized = -32002;
    public const int ContentModified = -32801;
    public const int RequestFailed = -32803;
}

/// <summary>Both numbers count from zero, and the second in UTF-16 units.</summary>
internal readonly record struct Position(int Line, int Character);

internal readonly record struct TextRange(Position Start, Position End);

internal sealed record Location(string Uri, TextRange Range);

internal sealed record TextDocument(string Uri, int? Version = null, string? Text = null);

internal sealed record WorkspaceFolder(string Uri);

internal sealed record InitializeParams(int? ProcessId, string? RootUri, WorkspaceFolder[]? WorkspaceFolders, JsonNode? Capabilities);

internal sealed record DocumentParams(TextDocument TextDocument);

internal sealed record ContentChange(TextRange? Range, string Text);

internal sealed record ChangeParams(TextDocument TextDocument, ContentChange[] ContentChanges);

internal sealed record FileEvent(string Uri);

internal sealed record WatchedFilesParams(FileEvent[] Changes);

internal sealed record ReferenceContext(bool IncludeDeclaration = true);

/// <summary>The parameters of every request about one position.</summary>
internal sealed record PositionParams(TextDocument TextDocument, Position Position, ReferenceContext? Context = null, string? NewName = null);

internal sealed record ActionContext(string[]? Only);

internal sealed record RangeParams(TextDocument TextDocument, TextRange Range, ActionContext? Context);

internal sealed record CommandParams(string Command, OfferedEdit[]? Arguments);

internal enum Severity
{
    Error = 1,
    Warning = 2,
}

internal sealed record Diagnostic(TextRange Range, Severity Severity, string? Code, string Message, string Source = "lexsmith");

internal sealed record PublishedDiagnostics(string Uri, int? Version, IReadOnlyList<Diagnostic> Diagnostics);

internal sealed record TextEdit(TextRange Range, string NewText);

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]> Changes);

internal sealed record CodeAction(string Title, Diagnostic[] Diagnostics, WorkspaceEdit Edit, bool IsPreferred, string Kind = CodeAction.QuickFix)
{
    public const string QuickFix = "quickfix";
}

/// <summary>An edit, and the version of the text that it fits.</summary>
internal sealed record OfferedEdit(TextDocument Document, WorkspaceEdit Edit);

/// <summary>A fix for an editor that takes no <see cref="CodeAction"/>: it sends the command back, and is then asked to apply the edit.</summary>
internal sealed record FixCommand(string Title, OfferedEdit[] Arguments, string Command = FixCommand.Name)
{
    public const string Name = "lexsmith.applyFix";
}

internal sealed record Markup(string Value, string Kind)
{
    public const string Markdown = "markdown";
    public const string PlainText = "plaintext";
}

internal sealed record Hover(Markup Contents, TextRange Range);

internal enum CompletionKind
{
    Variable = 6,
    Interface = 8,
    Module = 9,
    Property = 10,
    Value = 12,
    Keyword = 14,
    File = 17,
    EnumMember = 20,
}

internal sealed record CompletionItem(string Label, CompletionKind Kind, string? Detail = null, string? Documentation = null, TextEdit? TextEdit = null);

internal enum SymbolKind
{
    Module = 2,
    Class = 5,
    Interface = 11,
    Variable = 13,
    Constant = 14,
    EnumMember = 22,
}

internal sealed record DocumentSymbol(string Name, string Detail, SymbolKind Kind, TextRange Range, TextRange SelectionRange, List<DocumentSymbol> Children);

internal sealed record SymbolInformation(string Name, SymbolKind Kind, Location Location, string? ContainerName);
