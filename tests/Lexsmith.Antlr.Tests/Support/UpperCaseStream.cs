using Antlr4.Runtime;

namespace Lexsmith.Antlr.Tests.Support;

/// <summary>The usual way to ignore case before ANTLR had an option for it. The tokens keep their text.</summary>
internal sealed class UpperCaseStream(string text) : AntlrInputStream(text)
{
    public override int LA(int i) => base.LA(i) is >= 'a' and <= 'z' and var letter ? letter - 32 : base.LA(i);
}
