using System.CommandLine;
using System.CommandLine.Parsing;
using Renderer.Cli.Options;
using Renderer.Core.Files;

namespace Renderer.Cli.Farm;

/// <summary>The options that send an animation to Slurm.</summary>
internal sealed class FarmFlags
{
    private const int DefaultShards = 8, MostShards = 100_000;

    private static readonly Dictionary<string, string> Reserved = new()
    {
        ["array"] = "use --shards",
        ["output"] = "use --logs",
        ["error"] = "use --logs",
        ["wait"] = "use --wait",
        ["test-only"] = "use --dry-run",
        ["wrap"] = "it would replace the script",
        ["quiet"] = "it would hide the job's number",
    };

    public Option<bool> Slurm { get; } = Flag.Switch("--slurm", "Submit the frames to Slurm as a job array");

    public Option<int?> Shards { get; } =
        Flag.Integer("--shards", 1, MostShards, $"Tasks in the job array; {DefaultShards} by default");

    public Option<string[]> Sbatch { get; } = new("--sbatch")
    {
        HelpName = "NAME=VALUE",
        Description = "A long option for sbatch, such as time=30; may be repeated",
    };

    public Option<string?> Logs { get; } = new("--logs")
    {
        HelpName = "FOLDER",
        Description = "For the shards' logs; by default slurm-logs, beside the frames",
    };

    public Option<bool> Wait { get; } = Flag.Switch("--wait", "Wait for the job, and report the shards that failed");

    public Option<bool> DryRun { get; } = Flag.Switch("--dry-run", "Print the batch script and submit nothing");

    public Option[] All => [Slurm, Shards, Sbatch, Logs, Wait, DryRun];

    /// <summary>What is wrong with these options as they were given, if anything.</summary>
    public string? Fault(ParseResult arguments) => arguments.GetValue(Slurm)
        ? (arguments.GetValue(Sbatch) ?? []).Select(Fault).FirstOrDefault(fault => fault is not null)
        : All.Where(option => arguments.GetResult(option) is { Implicit: false })
            .Select(option => $"{option.Name} needs --slurm")
            .FirstOrDefault();

    /// <summary>A job that repeats this command line, less these options and <paramref name="local"/> ones.</summary>
    public JobArray Plan(ParseResult arguments, string scene, string[] frameFiles, int threads, Option[] local)
    {
        var repeated = arguments.CommandResult.Children.OfType<OptionResult>()
            .Where(given => !given.Implicit && !All.Contains(given.Option) && !local.Contains(given.Option))
            .SelectMany(given => given.Tokens.Select(token => $"{given.Option.Name}={token.Value}")
                .DefaultIfEmpty(given.Option.Name));
        string[] launcher = JobArray.Launcher(Environment.ProcessPath!, AppContext.BaseDirectory);
        string[] cores = threads > 0 ? [$"--cpus-per-task={threads}"] : [];
        string logs = arguments.GetValue(Logs) ?? Path.Join(Path.GetDirectoryName(frameFiles[0]), "slurm-logs");
        return new(
            [.. launcher, arguments.CommandResult.Command.Name, .. repeated],
            scene,
            Environment.CurrentDirectory,
            Path.TrimEndingDirectorySeparator(Path.GetFullPath(logs)),
            Math.Min(arguments.GetValue(Shards) ?? DefaultShards, frameFiles.Length),
            [.. cores, .. (arguments.GetValue(Sbatch) ?? []).Select(option => $"--{option.TrimStart('-')}")]);
    }

    private static string? Fault(string option)
    {
        string name = option.TrimStart('-').Split('=')[0];
        string? remedy = name.Length < 2 || !name.All(c => char.IsAsciiLetterOrDigit(c) || c == '-')
            ? "give one option by its long name, such as partition=render or exclusive"
            : Reserved.GetValueOrDefault(name);
        return remedy is null ? null : $"--sbatch cannot be {Wording.Quote(option)}; {remedy}";
    }
}
