using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Lexsmith.Benchmarks.Peers;

/// <summary>
/// re2c and flex, compiled by gcc -O3 and called in this process. Both end at a sentinel, and sum inside their own loop.
/// They get their rules in bytes, since decoding UTF-8 inside comments and strings would cost them about a fifth of their speed.
/// </summary>
internal static unsafe class NativePeers
{
    public static bool Has(string tool) => Command.Exists(tool) && Command.Exists("gcc");

    public static Func<long> Re2c(PeerGrammar grammar, string option, byte[] text, bool isTrained) =>
        Bind(text, Build(grammar, "re2c" + option, ["re2c", option, "-i"], isTrained ? text : null, $$"""
        long scan(const unsigned char *text, long length)
        {
            const unsigned char *YYCURSOR = text, *YYMARKER, *start;
            long sum = 0;
            for (;;) {
                start = YYCURSOR;
                /*!re2c
                re2c:define:YYCTYPE = "unsigned char";
                re2c:yyfill:enable = 0;
                {{string.Join("\n", grammar.Rules.Select(rule => $"{InBytes(rule)} {{ {Sum(rule, "start - text", "YYCURSOR - start")} continue; }}"))}}
                * { return sum; }
                */
            }
        }
        """));

    public static Func<long> Flex(PeerGrammar grammar, byte[] text) => Bind(text, Build(grammar, "flex", ["flex", "-Cf", "-8"], training: null, $$"""
        %option noyywrap nounput noinput never-interactive
        %{
        static long total;
        static char *text;
        %}
        %%
            long sum = 0;
        {{string.Join("\n", grammar.Rules.Select(rule => $"{InBytes(rule)} {{ {Sum(rule, "yytext - text", "yyleng")} }}"))}}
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

    private static string InBytes(PeerRule rule) => PatternWriter.Write(rule.Pattern, set => PatternWriter.Bytes(set, rule.HasBody));

    private static string Sum(PeerRule rule, string start, string length) => rule.IsTrivia ? "" : Checksum.Statement($"{rule.Kind}", start, length);

    /// <summary>With a text to train on, the library is optimised by a profile of scanning it.</summary>
    private static nint Build(PeerGrammar grammar, string name, string[] generator, byte[] training, string source)
    {
        // gcc takes long, so a library is kept for later runs, under a name that changes with what it is made from.
        var hash = Convert.ToHexString(SHA256.HashData([.. Encoding.UTF8.GetBytes(source), .. training ?? []]));
        var stem = Path.Combine(grammar.Folder, $"{name}-{hash[..12]}");
        if (!File.Exists(stem + ".so"))
        {
            File.WriteAllText(stem + ".in", source + "\n");
            new Command(generator[0], [.. generator[1..], "-o", stem + ".c", stem + ".in"]).Succeed();

            string[] compile = ["-O3", "-fPIC", "-fno-semantic-interposition", "-c", "-o", stem + ".o", stem + ".c"];
            if (training is not null)
            {
                Train(stem, compile, training);
            }

            // Bound locally, the library's code is that of a program.
            File.WriteAllText(stem + ".map", "{ global: scan; local: *; };");
            new Command("gcc", training is null ? compile : ["-fprofile-use", .. compile]).Succeed();
            new Command("gcc", "-shared", $"-Wl,--version-script={stem}.map", "-o", stem + ".so", stem + ".o").Succeed();
        }

        return NativeLibrary.GetExport(NativeLibrary.Load(stem + ".so"), "scan");
    }

    private static void Train(string stem, string[] compile, byte[] text)
    {
        File.Delete(stem + ".gcda");
        File.WriteAllText(stem + "-main.c", $$"""
            #include <stdio.h>
            long scan(const unsigned char *text, long length);
            static unsigned char text[{{text.Length + 1}}];
            int main(void) { return scan(text, fread(text, 1, {{text.Length}}, stdin)) == 0; }
            """);
        new Command("gcc", ["-fprofile-generate", .. compile]).Succeed();
        new Command("gcc", "-o", stem + "-main", stem + "-main.c", stem + ".o", "-lgcov").Succeed();
        new Command(stem + "-main") { Input = text }.Succeed();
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
