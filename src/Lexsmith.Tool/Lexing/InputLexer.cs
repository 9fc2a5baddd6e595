using System.Text;
using Lexsmith.Dynamic;
using Lexsmith.Tool.Formats;
using Lexsmith.Tool.Terminal;
using Spectre.Console;

namespace Lexsmith.Tool.Lexing;

/// <summary>Streams the tokens of inputs into a format.</summary>
/// <param name="lexer">The lexer.</param>
/// <param name="format">Where the tokens go.</param>
/// <param name="options">Says which values the format needs.</param>
/// <param name="encoding">The encoding of input without a byte order mark.</param>
internal sealed class InputLexer(InspectedLexer lexer, ITokenFormat format, FormatOptions options, Encoding? encoding)
{
    public const string StandardInput = "-";
    private const string EncodingAdvice = "If it is in another encoding, pass that";
    private const long LargeFile = 8 << 20;

    public ExitCode Lex(string path)
    {
        var name = path == StandardInput ? "<stdin>" : path;
        using var source = path == StandardInput ? Console.OpenStandardInput() : Files.OpenRead(path);

        // A bar would be torn by tokens on the same screen, and they show progress themselves.
        var showsProgress = source.CanSeek && source.Length >= LargeFile && Output.Error.IsAnsi && (!Output.Standard.IsTerminal || format is StatsFormat);
        return showsProgress ? LexWithProgress(source, name) : Lex(source, name, _ => { });
    }

    private ExitCode LexWithProgress(Stream source, string name) => Output.Error.ForWidgets().Progress().AutoClear(true).Start(context =>
    {
        var task = context.AddTask(Markup.Escape(VisibleText.Of(name)), maxValue: source.Length);
        return Lex(source, name, position => task.Value = position);
    });

    private ExitCode Lex(Stream source, string name, Action<long> reportProgress)
    {
        var input = new InputStream(source, name, encoding, position =>
        {
            Output.Standard.Flush();
            reportProgress(position);
        });
        using var reader = lexer.Lexer.Read(input, ScanOptions.KeepTrivia, encoding, name, leaveOpen: true);
        try
        {
            // An input that is refused at once gets no heading.
            reader.Peek();
            format.Begin(name);
            return Pump(reader);
        }
        catch (LexerException failure)
        {
            // The run time's advice is for a programmer, and names its API.
            var reason = failure.Message.Replace(" If that is expected, raise the reader's MaxTokenLength.", "");
            throw new UsageException(reason.LastIndexOf(EncodingAdvice, StringComparison.Ordinal) is >= 0 and var advice
                ? $"{reason[..advice]}{EncodingAdvice}, as in --encoding windows-1252"
                : reason);
        }
    }

    private ExitCode Pump(DynamicTokenReader reader)
    {
        var exitCode = ExitCode.Success;
        try
        {
            while (reader.MoveNext())
            {
                var (token, type) = (reader.Current, lexer.TypeOf(reader.Current));
                var value = options.ListsValues && (options.ListsTrivia || !type.IsTrivia) ? ShownValue.Of(token, lexer.Lexer) : null;
                format.Write(new InputToken(type, token.TextSpan, token.Location, value));
                exitCode = type.Error is null && value?.Error is null ? exitCode : ExitCode.Errors;
            }
        }
        finally
        {
            format.End();
        }

        return exitCode;
    }
}
