using Lexsmith.Compiler.Automata;

namespace Lexsmith.Compiler.Tables;

/// <summary>Writes each state's row as its differences from an earlier row: most states of a keyword differ from the word's state in one class.</summary>
internal static class TransitionWriter
{
    private const int ModelsKept = 16;
    private const int FewChanges = 2;

    public static void Write(SectionWriter writer, Automaton automaton)
    {
        var rows = automaton.Transitions;
        writer.Number(rows.Count);

        // The dead state's row is all zeros and is not written.
        var models = new List<int> { 0 };
        for (var state = 1; state < rows.Count; state++)
        {
            var (model, changes) = ClosestModel(rows, models, rows[state]);
            writer.Number(model);
            WriteChanges(writer, rows[model], rows[state]);

            Promote(models, model);
            if (changes > FewChanges)
            {
                Promote(models, state);
            }
        }
    }

    private static (int Model, int Changes) ClosestModel(IReadOnlyList<int[]> rows, List<int> models, int[] row)
    {
        var best = (Model: 0, Changes: CountChanges(rows[0], row));
        for (var index = 0; index < models.Count && best.Changes > 1; index++)
        {
            var changes = CountChanges(rows[models[index]], row);
            if (changes < best.Changes)
            {
                best = (models[index], changes);
            }
        }

        return best;
    }

    private static int CountChanges(int[] model, int[] row)
    {
        var changes = 0;
        for (var index = 0; index < row.Length; index++)
        {
            changes += model[index] == row[index] ? 0 : 1;
        }

        return changes;
    }

    private static void Promote(List<int> models, int state)
    {
        if (!models.Remove(state) && models.Count == ModelsKept)
        {
            models.RemoveAt(ModelsKept - 1);
        }

        models.Insert(0, state);
    }

    private static void WriteChanges(SectionWriter writer, int[] model, int[] row)
    {
        var runs = new List<(int First, int Length)>();
        for (var index = 0; index < row.Length; index++)
        {
            if (model[index] != row[index])
            {
                var first = index;
                while (index + 1 < row.Length && row[index + 1] == row[first])
                {
                    index++;
                }

                runs.Add((first, index + 1 - first));
            }
        }

        writer.List(runs, run =>
        {
            writer.Number(run.First);
            writer.Number(run.Length);
            writer.Number(row[run.First]);
        });
    }
}
