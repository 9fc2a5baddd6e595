using Lexsmith.CompilerServices;

namespace Lexsmith.Engine.Tests;

public class TableFormatTests
{
    [Fact]
    public void Tables_of_a_later_version_are_refused_with_advice()
    {
        var failure = Assert.Throws<NotSupportedException>(() => new LexerDefinition([3, 0, 0]));

        Assert.Equal(
            "This lexer has tables of format 3, but this version of Lexsmith reads formats up to 2. Update the application's Lexsmith package.",
            failure.Message);
    }
}
