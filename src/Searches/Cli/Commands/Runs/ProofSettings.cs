using System.Text.Json.Nodes;
using FieldGen.Cli.Fields;
using FieldGen.Cli.Files;
using FieldGen.Codes;
using FieldGen.Distance;
using FieldGen.Formats;
using FieldGen.Runs;

namespace FieldGen.Cli.Commands.Runs;

/// <summary>The settings of a proof's run: the code itself, however its file is named or written.</summary>
internal sealed class ProofSettings(CodeInFile found) : IFieldWork<RunSettings>
{
    public static RunSettings Of(CodeInFile found) => FieldDispatch.Over(found.Code.Field, new ProofSettings(found));

    /// <exception cref="InputException">The files do not hold exactly one code.</exception>
    public static CodeInFile OnlyCode(CodeFiles files, string[] paths) => files.Read(paths).Take(2).ToArray() switch
    {
        [_, var second] => throw new InputException($"{second.Place}: A run holds the proof of one code, and this is a second."),
        [var only] when files.Status == Shell.ExitStatus.Done => only,
        _ => throw new InputException("A run needs one code that is read without fault."),
    };

    public RunSettings Run<T>()
        where T : unmanaged, IFiniteField<T>
    {
        var code = new LinearCode<T>(found.Code.Matrix<T>());
        if (code.Dimension == 0 || code.Length > MinimumDistance.MaxLength)
            throw new InputException(
                $"{found.Place}: A run needs a non-zero code of length at most {MinimumDistance.MaxLength}.");
        return new("verify", new() { ["code"] = $"{code} with fingerprint {new Fingerprint().Add(code.Generator)}" })
        {
            Code = JsonNode.Parse(CodeRecord.Of(code, null, found.Code.Recipe).ToJson())!.AsObject(),
            Claims = [.. found.Code.Claims.Distances],
        };
    }
}
