using System.CommandLine;
using System.Text.RegularExpressions;
using FieldGen.Cli;
using FieldGen.Cli.Shell;
using FieldGen.Generators;
using FieldGen.Tests;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FieldGen.Docs.Tests;

public class ManualTests
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;";

    public static TheoryData<string> Pages =>
        ["README.md", .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path))];

    public static TheoryData<string> PagesWithCommands => [.. Pages.Cast<string>().Where(page => Blocks(page, "sh").Any())];

    public static TheoryData<string> PagesWithPrograms => [.. Pages.Cast<string>().Where(page => Blocks(page, "csharp").Any())];

    public static TheoryData<string> HelpExamples => [.. Examples(Tool.Root())];

    [PeerTheory("bash")]
    [MemberData(nameof(PagesWithCommands))]
    public void TheCommandsOnAPageSucceed(string page)
    {
        // The tool is built already, and the other dotnet commands are what CI itself runs.
        string script = string.Join('\n', Blocks(page, "sh"))
            .Replace("dotnet run -c Release --project src/Searches/Cli --", "fieldgen", StringComparison.Ordinal);
        Shell.AssertSucceeds(Regex.Replace(script, "^dotnet .*", "", RegexOptions.Multiline));
    }

    [PeerTheory("bash")]
    [MemberData(nameof(HelpExamples))]
    public void TheExampleInACommandsHelpSucceeds(string example) => Shell.AssertSucceeds(example);

    [Theory]
    [MemberData(nameof(PagesWithPrograms))]
    public void TheProgramsOnAPageCompileAndRun(string page) => Assert.All(Blocks(page, "csharp"), CompileAndRun);

    [Theory]
    [MemberData(nameof(Pages))]
    public void TheLinksOnAPageLeadToFiles(string page)
    {
        string path = Repository.PathOf(page);
        MatchCollection links = Regex.Matches(File.ReadAllText(path), @"\]\((?!https?:)([\w./-]+\.\w+)[^)\s]*\)");
        Assert.DoesNotContain(
            links.Select(link => link.Groups[1].Value),
            link => !Path.Exists(Path.Combine(Path.GetDirectoryName(path)!, link)));
    }

    [Fact]
    public void TheReadmeShowsTheExampleProjectAsItIs() =>
        Assert.Contains(File.ReadAllText(Repository.PathOf("src/Searches/Example/Program.cs")), Blocks("README.md", "csharp"));

    private static IEnumerable<string> Examples(Command command) =>
        command.Subcommands.SelectMany(Examples).Concat(command is ToolCommand own ? [own.Example] : []).Distinct();

    private static IEnumerable<string> Blocks(string page, string language) =>
        new Regex($"^```{language}\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
            .Matches(File.ReadAllText(Repository.PathOf(page)))
            .Select(block => block.Groups[1].Value);

    private static string Built(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private static Compilation Compile(string program, string[] libraries)
    {
        string runtime = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        IEnumerable<string> platform = Directory.GetFiles(runtime, "System.*.dll")
            .Where(path => !path.Contains(".Native.", StringComparison.Ordinal));
        var written = CSharpCompilation.Create(
            "Sample",
            [CSharpSyntaxTree.ParseText(program), CSharpSyntaxTree.ParseText(ImplicitUsings)],
            platform.Concat(libraries).Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.ConsoleApplication)
                .WithOptimizationLevel(OptimizationLevel.Release)
                .WithNullableContextOptions(NullableContextOptions.Enable));
        CSharpGeneratorDriver.Create(new GaloisFieldGenerator())
            .RunGeneratorsAndUpdateCompilation(written, out Compilation generated, out _);
        return generated;
    }

    private static void CompileAndRun(string program)
    {
        string[] libraries = [Built("FieldGen.Runtime.dll"), Built("FieldGen.Search.dll")];
        using var scratch = new ScratchFolder();
        var emitted = Compile(program, libraries).Emit(scratch.PathOf("Sample.dll"));
        Assert.DoesNotContain(emitted.Diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        foreach (string library in libraries)
            File.Copy(library, scratch.PathOf(Path.GetFileName(library)));
        File.Copy(Built("fieldgen.runtimeconfig.json"), scratch.PathOf("Sample.runtimeconfig.json"));
        var run = ProcessRun.Of("dotnet", ["Sample.dll"], folder: scratch.Root);
        Assert.True(run.Exit == 0, run.Error);
    }
}
