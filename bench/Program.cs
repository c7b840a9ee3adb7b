using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using FieldGen.Bench.Codes;
using FieldGen.Bench.Harness;
using Perfolizer.Horology;
using Perfolizer.Mathematics.OutlierDetection;

// "guava" runs only that comparison, and words after it pick its rows.
if (args is ["guava", .. var words])
    return AgainstGuava.Run(words) ? 0 : 1;

// Options such as --iterationTime 200 change this job; with no options, everything runs.
Job quick = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(4)).WithWarmupCount(1).WithIterationCount(20)
    .WithUnrollFactor(1).WithEvaluateOverhead(false).WithGcForce(false).WithOutlierMode(OutlierMode.DontRemove);
var config = ManualConfig.CreateMinimumViable().AddJob(quick.AsDefault()).WithOptions(ConfigOptions.DisableLogFile);

var summaries = BenchmarkSwitcher.FromAssembly(typeof(Contender).Assembly)
    .Run(args is [] ? ["--filter", "*"] : args, config).ToList();
foreach (var summary in summaries)
    Console.WriteLine(Comparison.Table(summary));
if (args is [] && !AgainstGuava.Run([]))
    return 1;
return summaries.All(summary => !summary.HasCriticalValidationErrors && summary.Reports.All(report => report.Success)) ? 0 : 1;
