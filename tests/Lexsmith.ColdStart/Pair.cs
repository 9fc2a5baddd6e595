using System.Text;
using Lexsmith.ColdStart.Pairs;

namespace Lexsmith.ColdStart;

public enum Language
{
    Queries,
    Schema,
    Json,
    JavaScript,
    Liquid,
    Csv,
}

public sealed record Document(string Text)
{
    public byte[] Utf8 { get; } = Encoding.UTF8.GetBytes(Text);
}

/// <summary>One task, done with a hand-written lexer and with Lexsmith's cursor. Both give the same checksum of what they read.</summary>
public sealed record Pair(string Name, Language Language, Func<Document, long> Peer, Func<Document, long> Lexsmith, bool HasFirstCall = false)
{
    // These are lambdas so that no library is loaded before its first call.
    public static IReadOnlyList<Pair> All { get; } =
    [
        new("HotChocolate: kind and start", Language.Queries, each => GraphQL.PeerKinds(each.Utf8), each => GraphQL.Kinds(each.Utf8)),
        new("HotChocolate: line and column", Language.Queries, each => GraphQL.PeerPlaces(each.Utf8), each => GraphQL.Places(each.Utf8), HasFirstCall: true),
        new("HotChocolate: a schema, with values", Language.Schema, each => GraphQL.PeerValues(each.Utf8), each => GraphQL.Values(each.Utf8)),
        new("A whole parser, by `Peek`", Language.Queries, each => GraphQL.PeerParse(each.Utf8, false), each => GraphQL.Parse(each.Utf8, false)),
        new("That parser with line and column", Language.Queries, each => GraphQL.PeerParse(each.Utf8, true), each => GraphQL.Parse(each.Utf8, true)),
        new("`Utf8JsonReader`: values", Language.Json, each => Json.Peer(each.Utf8), each => Json.Read(each.Utf8), HasFirstCall: true),
        new("Acornima: values and places", Language.JavaScript, each => JavaScript.Peer(each.Text), each => JavaScript.Read(each.Text), HasFirstCall: true),
        new("Scriban: line and column", Language.Liquid, each => Liquid.Peer(each.Text), each => Liquid.Read(each.Text), HasFirstCall: true),
        new("Sep: spans of fields", Language.Csv, each => Csv.Peer(each.Text), each => Csv.Read(each.Text), HasFirstCall: true),
    ];
}
