using System.Diagnostics;
using FieldGen.Runs;

namespace FieldGen.Cli.Commands.Search;

/// <summary>
/// Shares one budget among cells. They take turns that double in length, so the easy ones end early and leave their time.
/// </summary>
internal static class Sweep
{
    private static readonly TimeSpan FirstTurn = TimeSpan.FromMilliseconds(500), LongestTurn = TimeSpan.FromMinutes(10);

    public static void Run(IReadOnlyList<Cell> cells, RunJournal journal, TimeSpan? budget)
    {
        journal.Goals = Goals();
        TakeTurns(cells, journal, budget);
        journal.Goals = Goals();

        Goal[] Goals() => [.. cells.Select(cell => cell.Goal).OfType<Goal>()];
    }

    private static void TakeTurns(IReadOnlyList<Cell> cells, RunJournal journal, TimeSpan? budget)
    {
        long start = Stopwatch.GetTimestamp();
        TimeSpan turn = FirstTurn;
        for (Cell[] open = [.. cells]; open is not []; open = Array.FindAll(open, cell => !cell.IsFinished))
        {
            for (int i = 0; i < open.Length; i++)
            {
                TimeSpan? share = (budget - Stopwatch.GetElapsedTime(start)) / (open.Length - i);

                // Once the time is spent, a turn of no length still picks up what the folder holds for the cell.
                open[i].Search(journal, open.Length == 1 || share < turn ? share : turn, journal.Stop);
            }
            if (journal.Stop.IsCancellationRequested || Stopwatch.GetElapsedTime(start) >= budget)
                return;
            turn = 2 * turn < LongestTurn ? 2 * turn : LongestTurn;
        }
    }
}
