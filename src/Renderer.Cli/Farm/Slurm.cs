using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Renderer.Cli.Shell;

namespace Renderer.Cli.Farm;

/// <summary>Talks to Slurm through sbatch and squeue, neither of which needs an accounting database.</summary>
internal sealed partial class Slurm(Terminal terminal, CancellationToken cancellation)
{
    /// <summary>Fails unless a program of Slurm's is installed.</summary>
    public ExternalProgram Require(string name) =>
        ExternalProgram.Find(name, terminal.SearchPath) ?? throw new ProgramException(
            $"--slurm needs {name}, which is not on the PATH; run this on a cluster's login node, "
            + "or add --dry-run to see the script");

    public JobId Submit(JobArray array)
    {
        // The script has these options too, but there the SBATCH_ variables of the environment would outrank them.
        var result = Require("sbatch").Run(
            ["--parsable", .. array.Options], pipe => pipe.Write(Encoding.UTF8.GetBytes(array.Script())), cancellation);
        if (!result.Succeeded)
            throw result.Failure("sbatch refused the job");
        var receipt = result.Output.Select(line => Receipt().Match(line)).LastOrDefault(match => match.Success)
            ?? throw new ProgramException("sbatch gave no job number", [.. result.Output, .. result.Errors]);

        foreach (string line in result.Errors)
            terminal.Say(line);
        return new(receipt.Groups[1].Value, receipt.Groups[2].Success ? receipt.Groups[2].Value : null);
    }

    /// <summary>The state of each shard that the controller still remembers.</summary>
    public Dictionary<int, string> States(JobId job)
    {
        var squeue = Require("squeue");
        // A user's default filters could hide the job.
        squeue.HiddenVariables = "SQUEUE_";
        string[] listing = ["--noheader", "--all", "--array", "--states=all", "--format=%K %T"];
        var result = squeue.Run([.. listing, .. job.Options, $"--jobs={job.Number}"], null, cancellation);
        if (!result.Succeeded && !result.Errors.Any(line => line.Contains("Invalid job id")))
            throw result.Failure($"squeue cannot tell how job {job.Number} is doing");

        var states = new Dictionary<int, string>();
        foreach (var row in result.Output.Select(line => Row().Match(line)).Where(match => match.Success))
            states[int.Parse(row.Groups[1].Value, CultureInfo.InvariantCulture)] = row.Groups[2].Value;
        return states;
    }

    [GeneratedRegex(@"^([0-9]+)(?:;(\S+))?$")]
    private static partial Regex Receipt();

    [GeneratedRegex("^([0-9]{1,9}) ([A-Z_]+)$")]
    private static partial Regex Row();
}
