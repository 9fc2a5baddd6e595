using System.Text.Json;
using System.Text.Json.Nodes;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>What the editor has said that it understands. It gets nothing else.</summary>
internal sealed class ClientAbilities(JsonNode? given)
{
    public bool WatchesFiles { get; } = IsTrue(given, "workspace.didChangeWatchedFiles.dynamicRegistration");

    public bool AppliesEdits { get; } = IsTrue(given, "workspace.applyEdit");

    public bool NestsSymbols { get; } = IsTrue(given, "textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");

    public bool PreparesRenames { get; } = IsTrue(given, "textDocument.rename.prepareSupport");

    /// <summary>Whether a code action may carry its edit. Otherwise it must be a command.</summary>
    public bool TakesActionLiterals { get; } = Find(given, "textDocument.codeAction.codeActionLiteralSupport") is JsonObject;

    /// <summary>The editor lists its formats with the one that it likes best first.</summary>
    public bool PrefersMarkdown { get; } = Find(given, "textDocument.hover.contentFormat") is JsonArray formats
        && formats.Select(format => format?.ToString()).FirstOrDefault(format => format is Markup.Markdown or Markup.PlainText) == Markup.Markdown;

    // An editor that lists its kinds promises to bear any other. One that does not has only those of the protocol's first version.
    private bool BearsAnyCompletionKind { get; } = Find(given, "textDocument.completion.completionItemKind.valueSet") is JsonArray;

    private bool BearsAnySymbolKind { get; } = Find(given, "textDocument.documentSymbol.symbolKind.valueSet") is JsonArray;

    public CompletionKind Known(CompletionKind kind) => kind == CompletionKind.EnumMember && !BearsAnyCompletionKind ? CompletionKind.Value : kind;

    public SymbolKind Known(SymbolKind kind) => kind == SymbolKind.EnumMember && !BearsAnySymbolKind ? SymbolKind.Constant : kind;

    private static JsonNode? Find(JsonNode? root, string path) => path.Split('.').Aggregate(root, (node, name) => (node as JsonObject)?[name]);

    private static bool IsTrue(JsonNode? root, string path) => Find(root, path)?.GetValueKind() == JsonValueKind.True;
}
