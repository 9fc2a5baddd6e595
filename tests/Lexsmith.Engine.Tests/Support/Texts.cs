using System.Text;

namespace Lexsmith.Engine.Tests.Support;

/// <summary>Seeded inputs that need no spec.</summary>
internal static class Texts
{
    private static readonly byte[][] IllFormed =
    [
        [0x80], [0xBF], [0xC0, 0x80], [0xC1, 0xBF], [0xC3], [0xE0, 0x80, 0x80], [0xE0, 0x9F], [0xE2, 0x82], [0xED, 0xA0, 0x80],
        [0xF0, 0x8F, 0x80, 0x80], [0xF0, 0x9F], [0xF0, 0x9F, 0x98], [0xF4, 0x90, 0x80, 0x80], [0xF5, 0x80, 0x80, 0x80], [0xFF],
    ];

    /// <summary>A short text as a literal, for a failure's message; for a long one, its length.</summary>
    public static string Show(string text) => text.Length > 300 ? $"{text.Length} characters" : System.Text.Json.JsonSerializer.Serialize(text);

    public static string Repeat(string piece, int count) => new StringBuilder().Insert(0, piece, count).ToString();

    public static string Shuffled(Random random, int length, params string[] pieces)
    {
        var text = new StringBuilder();
        while (text.Length < length)
        {
            text.Append(pieces[random.Next(pieces.Length)]);
        }

        return text.ToString(0, length);
    }

    /// <summary>Stretches of ASCII, of one script, and of all Unicode with lone surrogates, so that each way to classify a chunk is met.</summary>
    public static string Unicode(Random random, int length)
    {
        (int First, int End)[] scripts = [(0, 0x80), (0x80, 0x100), (0x400, 0x500), (0x7F0, 0x810), (0x4E00, 0x9FFF), (0xFF00, 0x10000), (0x1F600, 0x1F650), (0, 0x110000), (0xD7F0, 0xE010)];
        var text = new StringBuilder();
        while (text.Length < length)
        {
            var (script, share) = (scripts[random.Next(scripts.Length)], random.NextDouble());
            for (var count = random.Next(400); count > 0; count--)
            {
                var value = random.NextDouble() < share ? random.Next(script.First, script.End) : random.Next(0x80);
                text.Append(value > char.MaxValue ? char.ConvertFromUtf32(value) : ((char)value).ToString());
            }
        }

        return text.ToString(0, length);
    }

    /// <summary>The text as UTF-8, with an ill-formed sequence written over it about once in this many bytes.</summary>
    public static byte[] Damaged(Random random, string text, int spacing)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        for (var at = random.Next(2 * spacing); at < bytes.Length; at += 1 + random.Next(2 * spacing))
        {
            var damage = IllFormed[random.Next(IllFormed.Length)];
            damage.AsSpan(0, Math.Min(damage.Length, bytes.Length - at)).CopyTo(bytes.AsSpan(at));
        }

        return bytes;
    }
}
