using Lexsmith.Fuzz;

// dotnet run -c Release --project tests/Lexsmith.Fuzz -- TARGET [SECONDS | FILE]
var targets = new Dictionary<string, Action<byte[]>>
{
    ["spec"] = CompilerTargets.Spec,
    ["pattern"] = CompilerTargets.Pattern,
    ["antlr"] = CompilerTargets.Antlr,
    ["engine"] = EngineTarget.Run,
};
switch (args)
{
    case [Campaign.Worker, var name]:
        SharpFuzz.Fuzzer.Run(stream =>
        {
            var input = new MemoryStream();
            stream.CopyTo(input);
            targets[name](input.ToArray());
        });
        return 0;
    case [var name, var path] when targets.ContainsKey(name) && File.Exists(path):
        targets[name](File.ReadAllBytes(path));
        return name != "spec" || GeneratedCode.Compiles(path) ? 0 : 1;
    case [var name, ..] when targets.ContainsKey(name):
        return new Campaign(name).Run(args.ElementAtOrDefault(1) ?? "600") ? 0 : 1;
    default:
        Console.Error.WriteLine($"Name a target ({string.Join(", ", targets.Keys)}), and then the seconds to fuzz it or a finding to run again.");
        return 2;
}
