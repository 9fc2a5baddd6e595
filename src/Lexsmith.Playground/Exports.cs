using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using System.Text.Json;
using Lexsmith.Compiler.Specs;

[assembly: SupportedOSPlatform("browser")]

namespace Lexsmith.Playground;

/// <summary>
/// What <c>worker.js</c> can call. A string that it gets back is JSON. An array holds three numbers for each stretch of a text:
/// its start, its end, and its hue or token type.
/// </summary>
internal static partial class Exports
{
    private static readonly Workbench Bench = new();

    public static void Main()
    {
    }

    [JSExport]
    public static string ListReadyMade() => ToJson(ReadyMadeSpecs.Names.ToDictionary(name => name, name => ReadyMadeSpecs.TextOf(name)!));

    [JSExport]
    public static int[] ColorSpec(string spec) => SpecColors.Of(spec);

    [JSExport]
    public static string Compile(string spec, bool keepsLastGood) => ToJson(Bench.Compile(spec, keepsLastGood));

    [JSExport]
    public static int[] Tokenize(string input) => Bench.Tokenize(input);

    [JSExport]
    public static string Describe(int[] tokens) => ToJson(Array.ConvertAll(tokens, Bench.Describe));

    [JSExport]
    public static string Explain(int token) => ToJson(Bench.Explain(token));

    [JSExport]
    public static string Generate() => ToJson(Bench.Generate());

    [JSExport]
    public static string Convert() => ToJson(Bench.Convert());

    private static string ToJson<T>(T reply) => JsonSerializer.Serialize(reply, typeof(T), ReplyJson.Default);
}
