namespace Lexsmith.Tests.Languages.Oracles;

/// <summary>Seeded random literals, valid and not, made of pieces that are written with bars between.</summary>
internal sealed class Literals(int seed)
{
    /// <summary>Escapes that some language has, whole and broken, and the characters that could run into them.</summary>
    public const string Escapes = @"\\|\'|\""|\/|\a|\b|\e|\f|\n|\r|\s|\t|\v|\q|\ |\0|\1|\12|\101|\377|\8|\x|\x4|\x41|\xe9|\x263A|\u|\u12|\u0041|\u00e9|\uD83D|\uDE00|\uD83D\uDE00"
        + @"|\U0001F600|\U0000D800|\U00110000|\U12|0|7|9|a|F|g|u|x|é|😀| |  |" + "\t";

    public const string LineEnds = "\n|\r\n|\n  |\r\n  |\n    |\\\n|\\\r\n|\\ \n";

    private readonly Random _random = new(seed);

    public int Next(int count) => _random.Next(count);

    public string One(string pieces) => _random.GetItems(pieces.Split('|'), 1)[0];

    public string Some(string pieces, int most, int least = 0) => string.Concat(_random.GetItems(pieces.Split('|'), _random.Next(least, most + 1)));

    /// <summary>A number in any radix, with or without a fraction and an exponent.</summary>
    public string Number(string separator, string prefixes, string suffixes)
    {
        var prefix = Next(2) == 0 ? "" : One(prefixes);
        var isHex = prefix is "0x" or "0X";
        var digits = isHex ? "0|1|7|8|9|a|B|e|f|F" : prefix is "0b" or "0B" ? "0|1" : prefix != "" ? "0|1|5|7" : "0|1|2|5|7|8|9";
        string Digits(int most) => One(digits) + (Next(4) == 0 ? separator : "") + Some(digits, most);
        var fraction = Next(3) == 0 ? "." + (Next(8) == 0 ? "" : Digits(18)) : "";
        var exponent = Next(4) == 0 || (isHex && fraction != "") ? One(isHex ? "p|P" : "e|E") + One("|+|-") + One("0|1|7|37|46|127|149|308|323|1023|1074|5000") : "";
        return prefix + Digits(Next(3) == 0 ? 20 : 7) + fraction + exponent + (Next(2) == 0 ? "" : One(suffixes));
    }

    /// <summary>This many distinct texts or fewer, times the scale of the seeds.</summary>
    public static List<string> Make(int count, Func<Literals, string> make) => [.. Enumerable.Range(0, count * Seeds.Scale).Select(each => make(new(each))).Distinct()];
}
