using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Binding;

/// <summary>Turns what <c>escape</c> and <c>doubled</c> mean for a quote's value into a step, like those that <c>escapes</c> declares.</summary>
internal sealed class QuoteEscapes
{
    private const string Letters = "abfnrtv";
    private const string Meanings = "\a\b\f\n\r\t\v";

    // Quotes that are read alike share a step, and so its states.
    private readonly Dictionary<(DecodeStep.Escapes? Declared, string Escape, string Close, bool IsDoubled), DecodeStep.Escapes> _steps = [];

    /// <summary>A doubled close joins the rule's first <c>escapes</c> step. If it has none, the built-in escapes become its last step.</summary>
    public Rule AddTo(Rule rule)
    {
        var declared = rule.Steps.OfType<DecodeStep.Escapes>().FirstOrDefault();
        if (rule.Extent is not Extent.Quote quote || rule.Value.HasFlag(ValueOptions.Raw)
            || !(quote.IsDoubled || (declared is null && quote.EscapeText.Length > 0)))
        {
            return rule;
        }

        var key = (declared, Escape: declared is null ? quote.EscapeText : "", quote.Close, quote.IsDoubled);
        if (!_steps.TryGetValue(key, out var step))
        {
            // The depth makes declared escapes win a tie.
            _steps[key] = step = new([.. EscapesOf(rule, quote with { EscapeText = key.Escape })], declared) { IsBuiltIn = true, Depth = -1 };
        }

        var before = rule.Steps.TakeWhile(each => each != declared).ToList();
        return rule with { Steps = [.. before, step, .. rule.Steps.Skip(before.Count + 1)] };
    }

    private static IEnumerable<EscapeRule> EscapesOf(Rule rule, Extent.Quote quote)
    {
        var (escape, hex) = (quote.EscapeText, CodePointSet.Of("0123456789abcdefABCDEF"));
        EscapeRule Of(Pattern from, EscapeMeaning meaning, string text, int radix = 0) =>
            new(new(from, rule.Place, rule.Source), meaning, text, radix, IsLeading: false, Lookahead: null);
        EscapeRule Text(string from, string text) => Of(Pattern.Literal(from), EscapeMeaning.Text, text);
        Pattern Code(string letter, CodePointSet digits, int least, int most) =>
            Pattern.Concat(Pattern.Literal(escape + letter), new Pattern.Repeat(new Pattern.OneOf(digits), least, most));

        if (quote.IsDoubled)
        {
            yield return Text(quote.Close + quote.Close, quote.Close);
        }

        if (quote.EscapesOnlyClose)
        {
            yield return Text(escape, quote.Close);
        }
        else if (escape.Length > 0)
        {
            yield return Of(Code("", CodePointSet.Range('0', '7'), 1, 3), EscapeMeaning.AnyUnit, escape, radix: 8);
            foreach (var (letter, least, most) in new[] { ("x", 1, 2), ("u", 4, 4), ("U", 8, 8) })
            {
                yield return Of(Code(letter, hex, least, most), EscapeMeaning.AnyUnit, escape, radix: 16);
                yield return Of(Code(letter, hex, 0, least - 1), EscapeMeaning.Error, "incomplete escape");
            }

            for (var index = 0; index < Letters.Length; index++)
            {
                yield return Text(escape + Letters[index], Meanings[index].ToString());
            }

            // Any other character stays when the escape before it goes. These two would then start something themselves.
            foreach (var first in new[] { escape, quote.Close }.Select(text => char.ConvertFromUtf32(CodePoints.At(text, 0))))
            {
                yield return Text(escape + first, first);
            }

            yield return Text(escape, "") with { Lookahead = new Lookahead(CodePointSet.All, AllowsEnd: false) };
        }
    }
}
