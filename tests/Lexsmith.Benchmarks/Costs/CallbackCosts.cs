namespace Lexsmith.Benchmarks
{
    internal static partial class CallingLexer
    {
        private static partial void OnWord(ref TokenMatch<TokenKind, Mode> match) => match.Kind = match.Text[0] <= 'Z' ? TokenKind.TypeName : TokenKind.Identifier;
    }

    internal static partial class AskingLexer
    {
        private static partial void OnWord(ref TokenMatch<TokenKind, Mode> match) => match.Kind = match.Text[0] <= 'Z' ? TokenKind.TypeName : TokenKind.Identifier;
    }

    internal static partial class PushingLexer
    {
        private static partial void OnOpen(ref TokenMatch<TokenKind, Mode> match) => match.Push(Mode.Inner);
    }
}

namespace Lexsmith.Benchmarks.Costs
{
    /// <summary>What a callback costs when it runs for every word, reads its text and sets its kind; and when it changes the mode.</summary>
    internal static class CallbackCosts
    {
        [Costs("callbacks")]
        public static IEnumerable<Cost> Measure(Inputs inputs)
        {
            var code = inputs.Code;
            if (code.Text.Length > 0)
            {
                yield return Cost.Beside("A callback on every word that sets the kind, C++ headers", () => Scan(code.Text), "`Scan` without it", () => Scans.Code(code.Text));
                yield return Cost.Beside("The same over UTF-8", () => Scan(code.Utf8), "`Scan` over UTF-8 without it", () => Scans.Code(code.Utf8));
                yield return Cost.Beside("The same over UTF-16, where a rule asks for that kind with `after`", () => ScanAsking(code.Text), "`Scan` without it", () => Scans.Code(code.Text));
                yield return Cost.Beside("A callback that pushes a mode at every `(`", () => ScanPushing(code.Text), "`Scan` without it", () => Scans.Code(code.Text));
            }
        }

        public static long Scan(string text)
        {
            var sum = 0L;
            foreach (var token in CallingLexer.Scan(text))
            {
                sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
            }

            return sum;
        }

        private static long ScanAsking(string text)
        {
            var sum = 0L;
            foreach (var token in AskingLexer.Scan(text))
            {
                sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
            }

            return sum;
        }

        private static long ScanPushing(string text)
        {
            var sum = 0L;
            foreach (var token in PushingLexer.Scan(text))
            {
                sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
            }

            return sum;
        }

        private static long Scan(byte[] text)
        {
            var sum = 0L;
            foreach (var token in CallingLexer.Scan(text))
            {
                sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
            }

            return sum;
        }
    }
}
