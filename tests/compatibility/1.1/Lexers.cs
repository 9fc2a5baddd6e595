using Lexsmith;

namespace Kept.V1_1
{
    public enum Tok : byte
    {
        EndOfInput,
        Plus = 43,
        Integer = 100,
        Spare,
        Error = 255,
    }

    [Lexer("Specs/Sums.g4")]
    internal static partial class SumsLexer
    {
    }

    [Lexer(NoVisitors = true)]
    [Whitespace("[ ]"), NewLine(Trivia = true)]
    [Word("[a-z]", Call = nameof(OnWord)), Token("Known")]
    [Token("Sign", Literal = "-", NotAfter = "Word, Known", Before = "[0-9]+"), Token("Stop", Literal = ".", AtEnd = true, After = "Number")]
    [Number(Decode = "Octal"), Numerals("Octal", "[0-7]+", Radix = 8)]
    [Quote("'", Decode = "Spaces", Convert = nameof(Shout)), Escapes("Spaces", "_", " ")]
    [Block("Here", "<<", "END")]
    internal static partial class Remembering
    {
        private static string Shout(string value) => value.ToUpperInvariant();

        // A word that was the last one is known, and no word may start with an x.
        private static partial void OnWord(ref TokenMatch<TokenKind, Mode> match)
        {
            if (match.Text[0] == 'x')
            {
                match.Shorten(match.Text.Length - 1);
                match.Fail("an x in column " + match.Column);
                return;
            }

            match.Kind = match.Text.ToString().Equals(match.State) ? TokenKind.Known : match.Kind;
            match.State = match.Text.ToString();
        }
    }
}
