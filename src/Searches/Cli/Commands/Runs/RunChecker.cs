using FieldGen.Cli.Files;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Runs;

namespace FieldGen.Cli.Commands.Runs;

/// <summary>Checks a code like any other, with the proof of its distance kept in a run.</summary>
internal sealed class RunChecker(Terminal terminal, DistanceOptions options, RunJournal journal, StatusLine line)
    : CodeChecker(terminal, options)
{
    public bool ShareIsDone { get; private set; }

    protected override DistanceResult<T> Prove<T>(LinearCode<T> code, DistanceOptions limits)
    {
        var proof = new SharedProof<T>(code, limits with { Progress = Show }, journal.Words);
        DistanceResult<T> distance = proof.Run(journal, limits.TimeLimit).Distance;
        ShareIsDone = proof.ShareIsDone;
        line.Clear();
        return distance;

        // A shard's own lower bound assumes the work of the others, and the proof's clock counts skipped chunks as work.
        void Show(DistanceProgress progress) =>
            line.Show($"{code}  d ≤ {progress.Upper}  shard {journal.Shard}  {StatusLine.Bar(progress.Fraction)}");
    }
}
