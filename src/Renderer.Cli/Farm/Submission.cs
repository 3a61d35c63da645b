using Renderer.Cli.Shell;
using Renderer.Core.Files;

namespace Renderer.Cli.Farm;

/// <summary>Submits a job array, and waits for it if asked to.</summary>
internal sealed class Submission(JobArray array, CommandContext context, bool quiet)
{
    private readonly Slurm _slurm = new(context.Terminal, context.Cancellation);
    private JobId? _job;

    /// <summary>Prints the job's number. Returns false if a shard that was waited for has failed.</summary>
    public bool Run(bool wait)
    {
        _slurm.Require("sbatch");
        if (wait)
            _slurm.Require("squeue");

        bool succeeded = true;
        // The job writes files, and an interruption has to wait to be told what becomes of it.
        context.WriteFiles(() =>
        {
            try
            {
                var job = _job = Submit();
                succeeded = !wait || Await(job);
            }
            catch (OperationCanceledException) when (_job is null)
            {
                context.Terminal.Say("sbatch was stopped; squeue will show if it had submitted the job");
                throw;
            }
            catch (Exception error) when (_job is not null && error is OperationCanceledException or ProgramException)
            {
                context.Terminal.Say($"job {_job.Number} goes on; to stop it: {_job.CancelCommand}");
                throw;
            }
        });
        return succeeded;
    }

    private JobId Submit()
    {
        // Slurm fails a job without a word if it cannot open the log.
        AtomicFile.CheckWritable(array.LogOf("JOB", 1));
        Directory.CreateDirectory(array.LogFolder);

        var job = _slurm.Submit(array);
        context.Terminal.Print(job.Number);
        context.Terminal.Output.Flush();
        string logs = array.LogFolder;
        if (!quiet)
            context.Terminal.Say($"submitted job {job.Number}, shards 1 to {array.Shards}; logs are in {logs}");
        return job;
    }

    private bool Await(JobId job)
    {
        var watcher = new JobWatcher(_slurm, array, job, context.Terminal);
        using (var bar = quiet ? null : ProgressBar.Start(context.Terminal, "Shards"))
            watcher.Wait(bar, context.Cancellation);

        int failures = watcher.ReportFailures();
        if (failures > 0)
            context.Terminal.Say($"{failures} of {array.Shards} shards failed; add --resume to render only the rest");
        else if (!quiet)
            context.Terminal.Say($"job {job.Number} has finished");
        return failures == 0;
    }
}
