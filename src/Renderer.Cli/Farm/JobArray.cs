namespace Renderer.Cli.Farm;

/// <summary>An animation as a Slurm job array with a task for each shard, and its batch script.</summary>
/// <param name="Command">The program and its arguments, up to where <c>--shard</c> goes.</param>
/// <param name="Scene">The last argument.</param>
/// <param name="Folder">Where the command runs.</param>
/// <param name="LogFolder">A full path.</param>
/// <param name="Shards">How many tasks there are.</param>
/// <param name="UserOptions">For sbatch, each as <c>--name</c> or <c>--name=value</c>.</param>
internal sealed record JobArray(
    IReadOnlyList<string> Command, string Scene, string Folder, string LogFolder, int Shards,
    IReadOnlyList<string> UserOptions)
{
    /// <summary>The last line of the log of a shard that has succeeded.</summary>
    public const string Finished = "shard finished";

    /// <summary>For sbatch, where the last of two of a name counts.</summary>
    public string[] Options =>
        ["--job-name=penumbra", .. UserOptions, $"--array=1-{Shards}", $"--output={LogPattern ?? "/dev/null"}"];

    // Slurm writes the log where it can, as it adds why it killed a job. Elsewhere the script does.
    private string? LogPattern => Quoting.FilePattern(LogFolder) is { } folder ? $"{folder}/%A-%a.log" : null;

    /// <summary>The words that start this program again, natively or through <c>dotnet</c>.</summary>
    public static string[] Launcher(string processPath, string baseFolder) =>
        Path.GetFileNameWithoutExtension(processPath) == "dotnet"
            ? [processPath, Path.Join(baseFolder, "penumbra.dll")]
            : [processPath];

    public string LogOf(string job, int shard) => Path.Join(LogFolder, $"{job}-{shard}.log");

    public string Script() => string.Concat(Lines().Select(line => $"{line}\n"));

    private IEnumerable<string> Lines()
    {
        yield return "#!/bin/bash";
        foreach (string option in Options)
        {
            yield return Quoting.Directive(option) is { } word
                ? $"#SBATCH {word}"
                : $"# Only sbatch's command line can hold {Quoting.Bash(option)}";
        }

        yield return "set -eu";
        if (LogPattern is null)
            yield return $"exec >{Quoting.Bash(LogFolder)}/\"$SLURM_ARRAY_JOB_ID-$SLURM_ARRAY_TASK_ID.log\" 2>&1";
        yield return $"cd {Quoting.Bash(Folder)}";
        yield return "trap : TERM  # When the job is cancelled, wait for penumbra to clear up.";
        yield return $"{string.Join(' ', Command.Select(Quoting.Bash))} "
            + $"--shard \"$SLURM_ARRAY_TASK_ID/{Shards}\" -- {Quoting.Bash(Scene)}";
        yield return $"echo {Quoting.Bash(Finished)}";
    }
}
