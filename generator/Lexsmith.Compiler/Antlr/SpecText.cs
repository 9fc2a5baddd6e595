using System.Text;
using Lexsmith.Compiler.Antlr.Translating;
using Lexsmith.Compiler.Binding;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Antlr;

/// <summary>Prints a translated grammar as a <c>.tokens</c> file.</summary>
internal static class SpecText
{
    private const int LineLength = 120;
    private const int MaxAlignedName = 28;

    /// <summary>Nothing for a grammar that cannot be read. A rule that was refused becomes a statement that does not compile until it is filled in.</summary>
    public static string Print(SpecSources sources, CancellationToken cancellation = default)
    {
        var translation = new Translation(sources.Roots[0], sources, ModeTable.Main, cancellation);
        var text = new StringBuilder(translation.Statements.Count == 0 ? "" : $"# Converted from {Excerpt.Visible(SpecPath.FileName(sources.Roots[0].Path))}.\n");
        var (printed, previous) = (new HashSet<Statement>(), (Statement?)null);
        var width = translation.Statements.SelectMany(each => each.Statement.Parts).Where(part => part.Kind == PartKind.Name).Select(part => part.Text.Length)
            .Where(length => length <= MaxAlignedName).DefaultIfEmpty().Max();
        foreach (var each in translation.Statements.Where(each => !each.Statement.Is(Verbs.Fragment) || printed.Add(each.Statement)))
        {
            var statement = each.Statement;
            var startsSection = previous is not null && (statement.Is(Verbs.Mode) || (statement.Verb != previous.Verb && !previous.Is(Verbs.Mode)));
            text.Append(startsSection ? "\n" : "").Append(Print(each, width)).Append('\n');
            previous = statement;
        }

        return text.ToString();
    }

    // In a file, a replacement character is taken for a wrong encoding.
    private static string Readable(string text) => text.Replace("\uFFFD", @"\uFFFD");

    private static string Print(TranslatedStatement translated, int width)
    {
        var parts = translated.Statement.Parts;
        if (translated.Refusal is { Error.Problem: var problem } refusal)
        {
            var rule = refusal.Text.Replace("\t", "    ").Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(line => Excerpt.Visible(line.TrimEnd()));
            var todo = new Statement(new([parts[0], new(PartKind.Name, refusal.Kind), new(PartKind.Bare, "TODO"), .. parts.Skip(2)]));
            return Readable(string.Concat(rule.Prepend($"{problem.Id}: {problem.Title}.").Select(line => $"# {line}\n"))) + Print(new(todo, translated.Origin), width);
        }

        var (text, lineStart, hasOptions) = (new StringBuilder(parts[0].Text), 0, false);
        foreach (var part in parts.Skip(1))
        {
            if (translated.Statement.Is(AntlrFamily.TokenNumbers) && text.Length - lineStart + part.Text.Length >= LineLength)
            {
                lineStart = text.Length + 1;
                text.Append("\n    ...");
            }

            text.Append(part.Kind switch
            {
                PartKind.Name when !translated.Statement.Is(Verbs.Mode) => $" {part.Text.PadRight(width)} =",
                PartKind.Parent => $" : {part.Text}",
                PartKind.Option => $"{(hasOptions ? "," : " ->")} {part.Text}",
                _ => " " + Readable(SpecPrinter.Print(part)),
            });
            hasOptions |= part.Kind == PartKind.Option;
        }

        return text.ToString();
    }
}
