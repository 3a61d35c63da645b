using Renderer.Cli.Shell;

namespace Renderer.Cli.Farm;

/// <summary>Waits for the shards of a job array, and tells which failed.</summary>
internal sealed class JobWatcher(Slurm slurm, JobArray array, JobId job, Terminal terminal)
{
    private const string Completed = "COMPLETED";
    private const int MostSilences = 30, TailLines = 10, TailBytes = 4096;

    private static readonly string[] FinalStates =
    [
        Completed, "FAILED", "CANCELLED", "TIMEOUT", "OUT_OF_MEMORY", "NODE_FAIL", "BOOT_FAIL", "DEADLINE", "PREEMPTED",
    ];

    // Kept from poll to poll, since the controller forgets a shard some minutes after its end.
    private readonly Dictionary<int, string> _ended = [];

    /// <summary>Returns once no shard is waiting or running. A controller that is restarting is waited for.</summary>
    public void Wait(IProgress<double>? progress, CancellationToken cancellation)
    {
        for (int polls = 1, silences = 0; ; polls++)
        {
            try
            {
                int active = Poll();
                progress?.Report(1 - (double)active / array.Shards);
                if (active == 0)
                    return;
                silences = 0;
            }
            catch (ProgramException failure) when (++silences < MostSilences)
            {
                if (silences == 1)
                    terminal.Warn($"squeue failed, and will be tried again: {string.Join("; ", failure.Said)}");
            }

            // Pauses grow, to spare a controller that many people share.
            cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(Math.Min(0.25 * polls, 15)));
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Shows each failed shard with the end of its log, and returns their number.</summary>
    public int ReportFailures()
    {
        int failures = 0;
        for (int shard = 1; shard <= array.Shards; shard++)
        {
            string? state = _ended.GetValueOrDefault(shard);
            if (state == Completed)
                continue;
            string log = array.LogOf(job.Number, shard);
            string[]? tail = Tail(log);
            if (state is null && tail is [.., JobArray.Finished])
                continue;

            failures++;
            terminal.Say($"shard {shard}/{array.Shards} {Describe(state)}; "
                + (tail is null ? $"it left no log at {log}" : $"its log is {log}"));
            foreach (string line in tail ?? [])
                terminal.Say($"  {line}");
        }

        return failures;
    }

    private int Poll()
    {
        int active = 0;
        foreach (var (shard, state) in slurm.States(job))
        {
            if (FinalStates.Contains(state))
            {
                _ended[shard] = state;
                continue;
            }

            // It may have ended before, and been requeued.
            _ended.Remove(shard);
            active++;
        }

        return active;
    }

    private static string Describe(string? state) => state switch
    {
        null => "did not finish",
        "FAILED" => "failed",
        _ => $"ended as {state}",
    };

    private static string[]? Tail(string log)
    {
        try
        {
            using var reader = new StreamReader(File.Open(log, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            reader.BaseStream.Position = Math.Max(reader.BaseStream.Length - TailBytes, 0);
            return [.. reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).TakeLast(TailLines)];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
