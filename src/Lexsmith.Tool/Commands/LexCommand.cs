using System.CommandLine;
using System.Text;
using Lexsmith.Tool.Formats;
using Lexsmith.Tool.Lexing;
using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Commands;

/// <summary><c>lexsmith lex</c>.</summary>
internal sealed record LexCommand(string Spec, string[] Inputs, string Format, bool ListsTrivia, bool ListsValues, Encoding? Encoding)
{
    private const string Stats = "stats";

    public static Command Create()
    {
        var spec = LexsmithCommand.SpecArgument();
        var files = new Argument<string[]>("FILE") { Description = "The files to lex. Without one, or for -, standard input.", Arity = ArgumentArity.ZeroOrMore };
        var format = new Option<string>("--format", "-f") { Description = "How to show the tokens; a table by default." }.AcceptOnlyFromAmong("table", "json", "color", "html");
        var trivia = new Option<bool>("--trivia") { Description = "List white space and comments too.", Arity = ArgumentArity.Zero };
        var values = new Option<bool>("--values") { Description = "Show each token's value too: strings decoded, numbers in decimal.", Arity = ArgumentArity.Zero };
        var stats = new Option<bool>("--stats") { Description = "Count the tokens by kind, instead of showing them.", Arity = ArgumentArity.Zero };
        var encoding = new Option<string>("--encoding") { Description = "The encoding of input without a byte order mark, such as windows-1252." };
        var watch = new Option<bool>("--watch", "-w") { Description = "Run again whenever the spec or a file is saved.", Arity = ArgumentArity.Zero };
        var command = new Command("lex", "Show the tokens of files or of standard input.") { spec, files, format, trivia, values, stats, encoding, watch };
        command.SetAction(parsed =>
        {
            var shown = !parsed.GetValue(stats) ? parsed.GetValue(format) ?? "table"
                : parsed.GetValue(format) is null or "table" ? Stats
                : throw new UsageException("--stats shows a table of counts, so it takes no other --format");
            if (parsed.GetValue(values) && shown is not ("table" or "json"))
            {
                throw new UsageException("--values adds to a list of tokens, so it needs the format table or json, and no --stats");
            }

            var inputs = parsed.GetValue(files) is [_, ..] named ? named : [InputLexer.StandardInput];
            var lex = new LexCommand(parsed.GetRequiredValue(spec), inputs, shown, parsed.GetValue(trivia), parsed.GetValue(values), FindEncoding(parsed.GetValue(encoding)));
            return (int)(!parsed.GetValue(watch) ? lex.Run(new SpecFiles())
                : inputs.Contains(InputLexer.StandardInput) ? throw new UsageException("--watch needs a file to lex, since standard input can be read only once")
                : Watcher.Run(inputs, lex.Run));
        });
        return command;
    }

    private static Encoding? FindEncoding(string? name)
    {
        try
        {
            return name is null ? null : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name.Replace("utf8", "utf-8", StringComparison.OrdinalIgnoreCase));
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new UsageException($"unknown encoding '{name}'. Write one such as utf-8, utf-16, latin1, windows-1252 or shift_jis");
        }
    }

    private ExitCode Run(SpecFiles files) => LoadedSpec.Use(Spec, Lex, files);

    private ExitCode Lex(LoadedSpec spec)
    {
        var inspected = spec.Start();
        var (types, output, options) = (inspected.Types, Output.Standard, new FormatOptions(ListsTrivia, ListsValues, NamesInputs: Inputs.Length > 1));
        ITokenFormat format = Format switch
        {
            Stats => new StatsFormat(output, types),
            "json" => new JsonFormat(output, options),
            "color" => new ColorFormat(output, options),
            "html" => new HtmlFormat(output, types, Spec),
            _ => new TableFormat(output, types, options),
        };

        // A file that cannot be read does not keep the others from being lexed.
        var lexer = new InputLexer(inspected, format, options, Encoding);
        var exitCodes = Array.ConvertAll(Inputs, input => UsageException.Report(() => lexer.Lex(input)));
        if (Format != Stats || exitCodes.Any(code => code != ExitCode.Usage))
        {
            format.Finish();
        }

        return exitCodes.Max();
    }
}
