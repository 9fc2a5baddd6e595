using Lexsmith.CompilerServices;
using Lexsmith.Context;

namespace Lexsmith.Reading;

/// <summary>The ways in which a parser sends its reader off the tokens that were scanned ahead.</summary>
internal static class Detours
{
    public static void SetMode(TokenCursor cursor, int mode)
    {
        var (place, scanner) = (cursor.Place, cursor.Scanner);
        if ((uint)mode >= (uint)scanner.Definition.Tables.Modes.Length)
        {
            throw new ArgumentOutOfRangeException(nameof(mode), mode, "The lexer has no such mode.");
        }

        // Once the tokens that end the input have begun, there is nothing left for a mode to apply to.
        var isEnding = place is { Detour: null, Token.Length: 0, Run.End.Point: { State.Stage: ScanStage.Finished } end } && end.Position == place.Position;
        if (!isEnding && scanner.PointAt(place) is var point && point.State.Mode != mode)
        {
            Take(cursor, point with { State = point.State with { Mode = mode } }, isRawRead: false);
        }
    }

    public static void SkipText(TokenCursor cursor, long position) => Take(cursor, cursor.Scanner.Skip(cursor.Scanner.PointAt(cursor.Place), position), isRawRead: true);

    public static bool SkipTrivia(TokenCursor cursor)
    {
        var scanner = cursor.Scanner;
        var (start, kept) = (scanner.PointAt(cursor.Place), scanner.Definition.Tables.Outcomes.Kept);
        for (var point = start; !(scanner.Window.IsComplete && point.Position == scanner.Window.End);)
        {
            var (run, end) = scanner.Scan(point, distance: 1);
            if (run.Count > 0 && kept.Contains(run.Codes[0]))
            {
                break;
            }

            point = end;
            if (run.Count > 0)
            {
                Take(cursor, point, isRawRead: false);
            }
            else
            {
                cursor.ReadMoreText();
            }
        }

        return cursor.Place.Position > start.Position;
    }

    private static void Take(TokenCursor cursor, ScanPoint point, bool isRawRead) =>
        cursor.TakeDetour(new Junction(point, stride: 1) { IsAfterRawRead = isRawRead || cursor.Place.Detour is { IsAfterRawRead: true } });
}
