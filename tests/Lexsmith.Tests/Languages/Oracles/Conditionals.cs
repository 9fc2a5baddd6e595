namespace Lexsmith.Tests.Languages.Oracles;

/// <summary>Seeded sources of nested conditionals. Their code is names that start with x, and prose stands only where it is switched off.</summary>
internal static class Conditionals
{
    public static List<string> Make(string[] truths, string[] falsehoods, string prose)
    {
        var (random, names) = (new Random(1), 0);
        string Pick(string[] choices) => choices[random.Next(choices.Length)];
        string Body(bool isOn, int depth) => string.Concat(Enumerable.Range(0, random.Next(3)).Select(_ =>
            depth < 3 && random.Next(2) == 0 ? Chain(isOn, depth + 1) : isOn || random.Next(2) == 0 ? $"x{names++}\n" : prose + "\n"));
        string Chain(bool isOn, int depth)
        {
            var text = "";
            for (var (branch, count) = (0, random.Next(1, 4)); branch < count; branch++)
            {
                var isElse = branch > 0 && branch == count - 1 && random.Next(2) == 0;
                var holds = isElse || random.Next(2) == 0;
                var directive = isElse ? "else" : $"{(branch == 0 ? "if" : "elif")} {Pick(holds ? truths : falsehoods)}";
                text += $"{Pick(["#", " # "])}{directive}\n{Body(isOn && holds, depth)}";
                isOn &= !holds;
            }

            return text + "#endif\n";
        }

        return [.. Enumerable.Range(0, 300).Select(index => (Chain(true, 0) + Body(true, 0)).ReplaceLineEndings(index % 2 == 0 ? "\n" : "\r\n"))];
    }
}
