using System.CommandLine;
using FieldGen.Codes;
using FieldGen.Constructions;
using FieldGen.Formats;

namespace FieldGen.Cli.Commands;

/// <summary>The options --border and --case of the bordered constructions.</summary>
internal sealed class BorderOptions
{
    private readonly Option<string?> border = new("--border")
    {
        HelpName = "ELEMENTS",
        Description = "The border δ θ β α γ a λ of a bordered construction, such as \"1 w w w 0 1 w\".",
    };

    private readonly Option<string?> chosen = new("--case")
    {
        HelpName = "CASE",
        Description = "Draw the border from this case of the paper's theorems, 1.1 to 4.4 (default: from all that apply).",
    };

    /// <summary>Adds the options to a command.</summary>
    public BorderOptions(Command command)
    {
        command.Options.Add(border);
        command.Options.Add(chosen);
    }

    public (string? Border, BorderCase? Case) Read(ParseResult line) => (line.GetValue(border), line.GetValue(chosen)) switch
    {
        (not null, not null) => throw new InputException("--border and --case cannot be used together."),
        (var text, var name) => (text, name is null ? null : BorderCase.Named(Messages.Clean(name, 40))),
    };
}
