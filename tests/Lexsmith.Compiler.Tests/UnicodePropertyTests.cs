using System.Globalization;
using System.Text;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Tests;

/// <summary>Scripts and binary properties, under all their names.</summary>
public class UnicodePropertyTests
{
    // Prints the members of each property on its input as ranges, or a dash if JavaScript does not have it.
    private const string NodeScript = """
        const all = [];
        for (let c = 0; c <= 0x10FFFF; c++) if (/[^\p{Cn}\p{Cs}\p{Co}]/u.test(String.fromCodePoint(c))) all.push(String.fromCodePoint(c));
        const text = all.join('');
        console.log(process.versions.unicode);
        for (const name of require('fs').readFileSync(0, 'utf8').split('\n')) {
            let runs;
            try { runs = text.match(new RegExp(`\\p{${name}}+`, 'gu')) ?? []; } catch { console.log('-'); continue; }
            console.log(runs.map(run => run.codePointAt(0) + '-' + [...run.slice(-2)].pop().codePointAt(0)).join(' '));
        }
        """;

    [NeedsFact("node")]
    public void Scripts_and_properties_have_the_members_that_ICU_gives_them()
    {
        string[] names = [.. NamedSets.Names.Except(NamedSets.FrameworkNames)];
        var lines = new Command("node", "-e", NodeScript) { Input = Encoding.UTF8.GetBytes(string.Join('\n', names)) }.Succeed().Split('\n');
        var known = SetOf(@"[\p{Assigned}-[\p{Cs}\p{Co}]]").Intersect(Parse(lines[1 + Array.IndexOf(names, "Assigned")]));
        var differences = names.Index().Where(each => lines[each.Index + 1] != "-").ToDictionary(each => each.Item, each =>
        {
            var (ours, theirs) = (NamedSets.Find(each.Item, ignoreCase: false), Parse(lines[each.Index + 1]));
            return ours.Except(theirs).Union(theirs.Except(ours)).Intersect(known).Ranges.Sum(range => range.Last - range.First + 1);
        });

        // Another version of Unicode revises a few characters, but hardly ever a script or what a name may have.
        var compared = differences.Where(each => lines[0] == "16.0" || each.Key.StartsWith("Script=", StringComparison.Ordinal) || each.Key.EndsWith("ID_Start", StringComparison.Ordinal));
        Assert.InRange(differences.Count, 350, int.MaxValue);
        Assert.DoesNotContain(compared, each => each.Value > 0);
        Assert.InRange(differences.Count(each => each.Value == 0), differences.Count * 9 / 10, int.MaxValue);

        static CodePointSet Parse(string line) => CodePointSet.Of(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(range => Array.ConvertAll(range.Split('-'), int.Parse))
            .Select(ends => (ends[0], ends[1])));
    }

    [Fact]
    public void The_properties_are_of_the_same_version_as_the_categories()
    {
        var scripts = CodePointSet.UnionOf(NamedSets.Names.Where(name => name.StartsWith("Script=", StringComparison.Ordinal) && name != "Script=Unknown").Select(name => SetOf($@"\p{{{name}}}")));
        var start = SetOf(@"\p{ID_Start}");

        Assert.Equal(SetOf(@"[^\p{Cn}\p{Co}\p{Cs}]"), scripts);

        // UAX #31 derives it from the letters, with these exceptions.
        Assert.Equal(
            [0x1885, 0x1886, 0x2118, 0x212E, 0x2E2F, 0x309B, 0x309C],
            Enumerable.Range(0, 0x110000).Where(each => start.Contains(each) != CharUnicodeInfo.GetUnicodeCategory(each) is <= UnicodeCategory.OtherLetter or UnicodeCategory.LetterNumber));
    }

    [Theory]
    [InlineData("Script=Han", "Han", "Hani", "sc=Hani", "script=han")]
    [InlineData("Script_Extensions=Greek", "scx=Grek")]
    [InlineData("Script=Ogham", "Script_Extensions=Ogam")]
    [InlineData("Lu", "Uppercase_Letter", "gc=Lu", "General_Category=Uppercase_Letter", "uppercase letter")]
    [InlineData("Sc", "Currency_Symbol")]
    [InlineData("Nd", "Digit")]
    [InlineData("XID_Start", "XIDS", "xid-start")]
    [InlineData("White_Space", "WSpace", "Space")]
    [InlineData("IsLatinExtended-B", "Block=Latin_Extended_B", "InLatin_Extended-B", "blk=Latin_Ext_B")]
    [InlineData("Regional_Indicator", "Grapheme_Cluster_Break=Regional_Indicator", "GCB=RI")]
    public void A_set_has_several_names(string name, params string[] others) => Assert.All(others, other => Assert.Equal(SetOf($@"\p{{{name}}}"), SetOf($@"\p{{{other}}}")));

    [Fact]
    public void Every_offered_name_has_members() => Assert.All(NamedSets.Names, name => Assert.False(SetOf($@"\p{{{name}}}").IsEmpty));

    [Theory]
    [InlineData(@"\p{Uppercase}", 'a', true)]
    [InlineData(@"\p{Uppercase_Letter}", 'a', true)]
    [InlineData(@"\P{Lowercase}", 'A', false)]
    [InlineData(@"\p{Script=Greek}", 'a', false)]
    public void A_property_follows_ignorecase(string source, char member, bool isMember) => Assert.Equal(isMember, SetParser.Parse(source, default, [], ignoreCase: true).Contains(member));

    private static CodePointSet SetOf(string source) => SetParser.Parse(source, default, []);
}
