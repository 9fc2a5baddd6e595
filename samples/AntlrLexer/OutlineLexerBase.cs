using Antlr4.Runtime;
using Lexsmith.Antlr;

// The first edit: the base class was ANTLR's Lexer. The rest is as it was.
/// <summary>Adds <c>INDENT</c> and <c>DEDENT</c> after each line end.</summary>
public abstract class OutlineLexerBase(ICharStream input, TextWriter output, TextWriter errors) : LexsmithLexer(input, output, errors)
{
    private readonly Queue<IToken> _waiting = new();
    private readonly Stack<int> _levels = new([0]);

    /// <inheritdoc/>
    public override IToken NextToken() => _waiting.TryDequeue(out var token) ? token : base.NextToken();

    /// <summary>Runs when a line end and the spaces after it have been read.</summary>
    protected void EmitIndentation()
    {
        for (; Column < _levels.Peek(); _levels.Pop())
        {
            _waiting.Enqueue(new CommonToken(OutlineLexer.DEDENT, ""));
        }

        if (Column > _levels.Peek())
        {
            _levels.Push(Column);
            _waiting.Enqueue(new CommonToken(OutlineLexer.INDENT, ""));
        }
    }
}
