using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Generator.Planning;
using Microsoft.CodeAnalysis;

namespace Lexsmith.Generator.Attributes;

/// <summary>A class with <c>[Lexer]</c>: its spec as plain values, and apart from that, where each part was written.</summary>
/// <param name="origin">The spec.</param>
/// <param name="name">Where the class is named.</param>
/// <param name="boundPath">Where the argument of <c>[Lexer]</c> is.</param>
/// <param name="statements">The attributes behind the spec's statements.</param>
internal sealed class AttributedClass(LexerOrigin origin, Location name, Location? boundPath, IReadOnlyList<AttributeStatement> statements)
{
    public LexerOrigin Origin => origin;

    public Location Locate(Place place)
    {
        if (place.Statement >= 0 && place.Statement < statements.Count)
        {
            return statements[place.Statement].Locate(place);
        }

        return place.Part == LexerOrigin.BoundPathPart ? boundPath ?? name : name;
    }
}
