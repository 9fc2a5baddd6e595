using System.Runtime.InteropServices;

namespace Lexsmith.Benchmarks.Peers;

/// <summary>re2c and flex, compiled by gcc -O3 and called in this process. Both end at a sentinel, and sum inside their own loop.</summary>
internal static unsafe class NativePeers
{
    private static readonly Dictionary<string, nint> Built = [];

    public static bool Has(string tool) => Command.Exists(tool) && Command.Exists("gcc");

    public static Func<long> Re2c(PeerGrammar grammar, string option, byte[] text) => Bind(text, Build(grammar, "re2c" + option, ["re2c", option, "-8", "-i"], () => $$"""
        long scan(const unsigned char *text, long length)
        {
            const unsigned char *YYCURSOR = text, *YYMARKER, *start;
            long sum = 0;
            for (;;) {
                start = YYCURSOR;
                /*!re2c
                re2c:define:YYCTYPE = "unsigned char";
                re2c:yyfill:enable = 0;
                {{string.Join("\n", grammar.Rules.Select(rule =>
                    $"{PatternWriter.Write(rule.Pattern, set => PatternWriter.Class(set, PatternWriter.Escaped))} {{ {Sum(rule, "start - text", "YYCURSOR - start")} continue; }}"))}}
                * { return sum; }
                */
            }
        }
        """));

    public static Func<long> Flex(PeerGrammar grammar, byte[] text) => Bind(text, Build(grammar, "flex", ["flex", "-Cf", "-8"], () => $$"""
        %option noyywrap nounput noinput never-interactive
        %{
        static long total;
        static char *text;
        %}
        %%
            long sum = 0;
        {{string.Join("\n", grammar.Rules.Select(rule => $"{PatternWriter.Write(rule.Pattern, PatternWriter.Bytes)} {{ {Sum(rule, "yytext - text", "yyleng")} }}"))}}
        <<EOF>> { total = sum; return 0; }
        %%
        long scan(char *input, long length)
        {
            YY_BUFFER_STATE buffer = yy_scan_buffer(text = input, length + 2);
            yylex();
            yy_delete_buffer(buffer);
            return total;
        }
        """));

    private static string Sum(PeerRule rule, string start, string length) => rule.IsTrivia ? "" : Checksum.Statement($"{rule.Kind}", start, length);

    private static nint Build(PeerGrammar grammar, string name, string[] generator, Func<string> source)
    {
        var stem = Path.Combine(grammar.Folder, name);
        if (!Built.TryGetValue(stem, out var function))
        {
            File.WriteAllText(stem + ".in", source() + "\n");
            new Command(generator[0], [.. generator[1..], "-o", stem + ".c", stem + ".in"]).Succeed();

            // Bound locally, the library's code is that of a program.
            File.WriteAllText(stem + ".map", "{ global: scan; local: *; };");
            new Command("gcc", "-O3", "-shared", "-fPIC", "-fno-semantic-interposition", $"-Wl,--version-script={stem}.map", "-o", stem + ".so", stem + ".c").Succeed();
            Built[stem] = function = NativeLibrary.GetExport(NativeLibrary.Load(stem + ".so"), "scan");
        }

        return function;
    }

    private static Func<long> Bind(byte[] text, nint function)
    {
        byte[] ended = [.. text, 0, 0];
        return () =>
        {
            fixed (byte* first = ended)
            {
                return ((delegate* unmanaged<byte*, long, long>)function)(first, text.Length);
            }
        };
    }
}
