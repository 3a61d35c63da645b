namespace Renderer.Cli.Farm;

/// <summary>A submitted job. The cluster is named only at sites that have several.</summary>
internal sealed record JobId(string Number, string? Cluster)
{
    /// <summary>What Slurm's programs need, besides the number, to find the job.</summary>
    public string[] Options => Cluster is null ? [] : [$"--clusters={Cluster}"];

    public string CancelCommand => string.Join(' ', ["scancel", .. Options, Number]);
}
