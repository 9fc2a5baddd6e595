using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Patterns;

/// <summary>Gives the pattern that <c>{Name}</c> stands for, or null once it has reported why there is none.</summary>
/// <param name="name">The fragment's name.</param>
/// <param name="use">Where it is named.</param>
/// <param name="ignoreCase">Whether case is ignored there.</param>
/// <param name="depth">How deeply that place is nested.</param>
internal delegate Pattern? FragmentResolver(string name, Place use, bool ignoreCase, int depth);

/// <summary>Reads the regular part of .NET's regex syntax, by recursive descent. It reads on past a mistake.</summary>
internal sealed class PatternParser
{
    // Each level of nesting adds at most a choice, a sequence and a repetition.
    private const int MaxDepth = 3 * (Limits.Nesting + 1);

    private static readonly Pattern Placeholder = Pattern.Literal("?");
    private static readonly CodePointSet Dot = CodePointSet.LineEnds.Complement();

    private readonly PatternText _text;
    private readonly FragmentResolver _fragments;
    private readonly BackReferences _references;
    private Flags _flags;
    private IReadOnlyCollection<string> _remembered = [];

    private PatternParser(PatternText text, FragmentResolver fragments, Flags flags) => (_text, _fragments, _references, _flags) = (text, fragments, new(text), flags);

    [Flags]
    private enum Flags
    {
        None = 0,
        IgnoreCase = 1,
        DotMatchesAll = 2,
        IgnoreBlanks = 4,
        OnlyNamedGroups = 8,
    }

    private bool IgnoresCase => (_flags & Flags.IgnoreCase) != 0;

    /// <summary>Null after a mistake. <paramref name="remembered"/> has the names that <c>\k</c> may refer to here.</summary>
    public static Pattern? Parse(
        string source,
        Place place,
        List<SpecDiagnostic> diagnostics,
        FragmentResolver fragments,
        bool ignoreCase = false,
        int depth = 0,
        Func<string, bool>? isFragment = null,
        IReadOnlyCollection<string>? remembered = null)
    {
        var text = new PatternText(source, place, diagnostics, isFragment);
        var parser = new PatternParser(text, fragments, ignoreCase ? Flags.IgnoreCase : Flags.None) { _remembered = remembered ?? [] };
        var pattern = parser.ReadChoice(depth);
        while (!text.AtEnd)
        {
            text.Report(PatternProblems.Unbalanced, text.Position++, 1, @"This ')' closes no group. Remove it, or write \) to match the parenthesis itself.");
            parser.ReadChoice(depth);
        }

        parser._references.Finish();
        parser.CheckSize(pattern, 0);
        return text.HasMistakes ? null : pattern;
    }

    private Pattern ReadChoice(int depth)
    {
        var options = new List<Pattern>();
        do
        {
            var parts = new List<Pattern>();
            for (SkipBlanks(); !_text.AtEnd && _text.Current is not ('|' or ')'); SkipBlanks())
            {
                var start = _text.Position;
                if (ReadAtom(depth) is { } atom)
                {
                    parts.Add(ReadQuantifier(atom, start));
                }
            }

            options.Add(parts is [var only] ? only : new Pattern.Sequence(parts));
        }
        while (_text.TryTake("|"));
        return options is [var single] ? single : new Pattern.Choice(options);
    }

    private Pattern ReadQuantifier(Pattern atom, int atomStart)
    {
        SkipBlanks();
        var start = _text.Position;
        if (TryTakeReference("{", "}") is { } name)
        {
            if (atom is Pattern.OneOf { Set.Ranges: [var only] } && only.First == only.Last && only.Last < 128)
            {
                return new Pattern.Reference(new(name, only.First, IgnoresCase: false));
            }

            _text.Report(PatternProblems.InvalidQuantifier, start,
                $@"Only one ASCII character can be repeated as often as a text is long, as in #{{\k<{name}>}}.");
        }

        if (QuantifierParser.TryRead(_text) is not var (min, max))
        {
            return atom;
        }

        var repeat = new Pattern.Repeat(atom, min, max);
        CheckSize(repeat, atomStart);
        if (_text.TryTake("?"))
        {
            _text.Report(
                PatternProblems.LazyQuantifier,
                start,
                $"{Excerpt.Of(_text.From(start))} is a lazy quantifier, which a pattern cannot have. Leave out the '?' and add '-> shortest' to the rule, or use 'quote', 'comment' or 'until'.");
        }
        else if (QuantifierParser.TryRead(_text) is not null)
        {
            _text.Report(PatternProblems.InvalidQuantifier, start, $"{Excerpt.Of(_text.From(start))} is two quantifiers in a row. Keep one, or put the first inside a group.");
        }

        return repeat;
    }

    /// <summary>Null for <c>(?i)</c>, which matches nothing.</summary>
    private Pattern? ReadAtom(int depth)
    {
        var start = _text.Position;
        if (QuantifierParser.TryRead(_text) is not null)
        {
            var written = _text.From(start);
            _text.Report(PatternProblems.InvalidQuantifier, start, $@"{Excerpt.Of(written)} follows nothing that it could repeat. To match the character, write \{written[0]}.");
            return Placeholder;
        }

        return _text.Current switch
        {
            '(' => ReadGroup(depth + 1),
            '[' => OneOf(SetParser.Read(_text, IgnoresCase, depth), start),
            '{' when _text.TryTakeFragmentName() is { } name => ReadFragment(name, start, depth + 1),
            '.' when _text.TryTake(".") => new Pattern.OneOf((_flags & Flags.DotMatchesAll) != 0 ? CodePointSet.All : Dot),
            '^' or '$' or '\\' when Irregular.TryRejectAnchor(_text) => Placeholder,
            '\\' when TryTakeReference("", "") is { } name => new Pattern.Reference(new(name, Repeated: -1, IgnoresCase)),
            '\\' when _references.TryReject() => Placeholder,
            '\\' => OneOf(EscapeParser.TryReadClass(_text, IgnoresCase) ?? Cases(EscapeParser.ReadCodePoint(_text)), start),
            _ => OneOf(Cases(_text.TakeCodePoint()), start),
        };
    }

    private string? TryTakeReference(string open, string close) => _remembered.FirstOrDefault(name => _text.TryTake($@"{open}\k<{name}>{close}"));

    private CodePointSet Cases(int codePoint) => IgnoresCase ? CaseFolding.Close(codePoint) : CodePointSet.Of(codePoint);

    private Pattern.OneOf OneOf(CodePointSet set, int start)
    {
        if (set.Ranges is [{ First: >= 0xD800 }, ..] and [.., { Last: <= 0xDFFF }])
        {
            _text.Report(PatternProblems.InvalidEscape, start, @"Patterns match whole code points, so half of a surrogate pair matches nothing. Write the character, or \U0001F600.");
        }

        return new(set);
    }

    private Pattern? ReadGroup(int depth)
    {
        var (open, outer) = (_text.Position, _flags);
        if (!CheckDepth(depth, open, 1))
        {
            return Placeholder;
        }

        string? name = null;
        if (!Irregular.TryRejectGroup(_text) && _text.TryTake("(") && _text.TryTake("?") && !ReadGroupHead(open, out name))
        {
            return null;
        }

        if (name is not null || (_text.Position == open + 1 && (_flags & Flags.OnlyNamedGroups) == 0))
        {
            _references.AddGroup(name);
        }

        var body = ReadChoice(depth);
        _flags = outer;
        if (!_text.TryTake(")"))
        {
            _text.Report(PatternProblems.Unbalanced, open, 1, @"This '(' is not closed. Add ')', or write \( to match the parenthesis itself.");
        }

        return name is null ? body : new Pattern.Group(name, body);
    }

    /// <summary>Reads what follows <c>(?</c>, and says whether a body follows.</summary>
    private bool ReadGroupHead(int open, out string? name)
    {
        name = null;
        if (_text.TryTake("<") || _text.TryTake("'"))
        {
            name = _text.TakeWhile(static unit => NamedSets.IsWordCharacter(unit));
            if (name.Length == 0 || !(_text.TryTake(">") || _text.TryTake("'")))
            {
                _text.Report(PatternProblems.UnsupportedGroup, open, "This group's name is not complete, or it is a balancing group. Write '(?:'; for nesting, use a 'nested' comment or a 'mode'.");
            }

            return true;
        }

        var isOn = true;
        foreach (var letter in _text.TakeWhile(static unit => "imnsxIMNSX+-".IndexOf(unit) >= 0))
        {
            isOn = letter == '+' || (letter != '-' && isOn);
            var flag = char.ToLowerInvariant(letter) switch { 'i' => Flags.IgnoreCase, 's' => Flags.DotMatchesAll, 'x' => Flags.IgnoreBlanks, 'n' => Flags.OnlyNamedGroups, _ => Flags.None };
            _flags = isOn ? _flags | flag : _flags & ~flag;
        }

        if (_text.Position > open + 2 && _text.TryTake(")"))
        {
            return false;
        }

        if (!_text.TryTake(":"))
        {
            _text.Report(PatternProblems.UnsupportedGroup, open, @"No group starts like this. Write '(?:', '(?i:' or '(', or \( to match the parenthesis itself.");
        }

        return true;
    }

    private Pattern ReadFragment(string name, int start, int depth)
    {
        var length = _text.Position - start;
        var fragment = CheckDepth(depth, start, length) ? _fragments(name, _text.PlaceFrom(start), IgnoresCase, depth) : null;
        if (fragment is not null && CheckDepth(fragment.Depth > MaxDepth ? int.MaxValue : depth, start, length))
        {
            return fragment;
        }

        _text.Fail();
        return Placeholder;
    }

    private bool CheckDepth(int depth, int start, int length)
    {
        if (depth > Limits.Nesting)
        {
            _text.Report(PatternProblems.TooDeep, start, length, $"Groups and fragments are nested more than {Limits.Nesting} deep here. Leave out those that change nothing.");
            _text.Abandon();
        }

        return depth <= Limits.Nesting;
    }

    private void CheckSize(Pattern pattern, int start)
    {
        if (pattern.Size > Limits.PatternSize)
        {
            _text.Report(
                PatternProblems.TooLarge,
                start,
                $"Written out, {Excerpt.Of(_text.From(start))} has more than {Excerpt.Count(Limits.PatternSize)} characters. Repeat with '+' or '*', and check the length in your code.");
            _text.Abandon();
        }
    }

    private void SkipBlanks()
    {
        for (var start = -1; start != _text.Position;)
        {
            start = _text.Position;
            if (_text.TryTake("(?#"))
            {
                _text.TakeWhile(static unit => unit != ')');
                if (!_text.TryTake(")"))
                {
                    _text.Report(PatternProblems.Unbalanced, start, 3, "This comment is not closed. Add ')'.");
                }
            }
            else if ((_flags & Flags.IgnoreBlanks) != 0)
            {
                _text.TakeWhile(_text.Current == '#' ? static unit => unit != '\n' : static unit => unit is ' ' or '\t' or '\n' or '\f' or '\r');
            }
        }
    }
}
