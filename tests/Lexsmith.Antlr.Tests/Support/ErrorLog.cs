using Antlr4.Runtime;

namespace Lexsmith.Antlr.Tests.Support;

/// <summary>Keeps what a token source reports.</summary>
internal sealed class ErrorLog : List<string>, IAntlrErrorListener<int>
{
    public IRecognizer Recognizer { get; private set; }

    public RecognitionException Failure { get; private set; }

    public void SyntaxError(
        TextWriter output, IRecognizer recognizer, int offendingSymbol, int line, int charPositionInLine, string msg, RecognitionException e)
    {
        (Recognizer, Failure) = (recognizer, e);
        Add($"{line}:{charPositionInLine} {msg}");
    }
}
