using System.CommandLine;
using FieldGen.Cli.Fields;
using FieldGen.Cli.Shell;
using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Formats;
using FieldGen.Runs;

namespace FieldGen.Cli.Commands.Runs;

/// <summary>The records that a run folder has to show.</summary>
internal static class RunCodes
{
    /// <summary>The argument by which a command may be given a run folder.</summary>
    public static Argument<string?> Folder(string description) =>
        new("FOLDER") { Arity = ArgumentArity.ZeroOrOne, Description = description };

    public static RunSummary Open(string path, Terminal terminal) => new(new RunFolder(path, terminal.Complain));

    /// <summary>The record of a proof's code with what all shards have proven, and the share of the work that is done.</summary>
    public static (CodeRecord Record, double Fraction) Proven(RunSummary run)
    {
        var stored = CodeRecord.FromJson(run.Folder.Settings.Code!.ToJsonString());
        return FieldDispatch.Over(stored.Field, new Merger(run, stored));
    }

    /// <summary>The best code of each cell, once its matrix has shown it to be self-dual and to hold its witness.</summary>
    /// <exception cref="InputException">The folder holds a proof, or no code yet.</exception>
    public static CodeRecord[] Best(RunSummary run, int? field = null, int? length = null)
    {
        if (run.Folder.Settings.Code is not null)
            throw new InputException($"{run.Folder} holds a proof, not a search; status shows it.");
        CodeRecord[] records = [.. run.Cells.Select(cell => cell.Best())
            .Where(find => find.Record.Field == (field ?? find.Record.Field)
                && find.Record.Length == (length ?? find.Record.Length))
            .Select(Checked)];
        return records is []
            ? throw new InputException($"{run.Folder} holds no {(run.Cells is [] ? "" : "such ")}code yet.")
            : records;
    }

    /// <exception cref="InputException">The matrix belies the record.</exception>
    public static CodeRecord Checked(SavedFind find) => FieldDispatch.OverSquare(find.Record.Field, new Check(find));

    private sealed class Merger(RunSummary run, CodeRecord stored) : IFieldWork<(CodeRecord, double)>
    {
        public (CodeRecord, double) Run<T>()
            where T : unmanaged, IFiniteField<T>
        {
            LinearCode<T> code = stored.ToCode<T>();
            ProofStanding<T> standing = new SharedProof<T>(code, new DistanceOptions(), run.Words).Standing(run.Tracks);
            return (CodeRecord.Of(code, standing.Distance, stored.Recipe), standing.Fraction);
        }
    }

    private sealed class Check(SavedFind saved) : IQuadraticWork<CodeRecord>
    {
        public CodeRecord Run<T>()
            where T : unmanaged, IQuadraticField<T>
        {
            var find = saved.ToFind<T>();
            return CodeRecord.Of(find.Code, find.Distance, find.Recipe);
        }
    }
}
