namespace Lexsmith.Tool.Graphs;

/// <summary>Writes a graph for Graphviz or Mermaid. Both read markup in labels, so every label is escaped.</summary>
internal static class GraphWriters
{
    public static string Dot(StateGraph graph) => Lines(
    [
        "digraph lexer {",
        "  rankdir=LR;",
        "  node [fontname=\"sans-serif\"];",
        "  edge [fontname=\"monospace\"];",
        .. graph.Nodes.Select(node => $"  {node.Id} [label={DotText(node.Label)}, " + node.Shape switch
        {
            NodeShape.Accepting => "shape=box, style=\"rounded,filled\", fillcolor=\"#e3effc\"];",
            NodeShape.Label => "shape=plaintext];",
            _ => "shape=circle, width=0.25];",
        }),
        .. graph.Edges.Select(edge => $"  {edge.From} -> {edge.To} [{(edge.Label.Length == 0 ? "style=dashed" : "label=" + DotText(edge.Label))}];"),
        "}",
    ]);

    public static string Mermaid(StateGraph graph) => Lines(
    [
        "flowchart LR",
        .. graph.Nodes.Select(node => node.Shape switch
        {
            NodeShape.Accepting => $"  {node.Id}([{MermaidText(node.Label)}])",
            NodeShape.Label => $"  {node.Id}[{MermaidText(node.Label)}]",
            _ => $"  {node.Id}((\" \"))",
        }),
        .. graph.Edges.Select(edge => edge.Label.Length == 0 ? $"  {edge.From} -.-> {edge.To}" : $"  {edge.From} -->|{MermaidText(edge.Label)}| {edge.To}"),
    ]);

    private static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));

    private static string DotText(string text) => $"\"{VisibleText.Of(text).Replace("\\", @"\\").Replace("\"", "\\\"").Replace("&", "&amp;")}\"";

    private static string MermaidText(string text) =>
        $"\"{string.Concat(VisibleText.Of(text).EnumerateRunes().Select(rune => rune.IsAscii && (char.IsLetterOrDigit((char)rune.Value) || rune.Value == ' ') ? rune.ToString() : $"#{rune.Value};"))}\"";
}
