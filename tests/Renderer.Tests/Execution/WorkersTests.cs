using Renderer.Core.Execution;

namespace Renderer.Tests.Execution;

public class WorkersTests
{
    [Fact]
    public void Every_job_runs_once_in_short_calls_and_in_calls_within_calls()
    {
        var workers = new Workers(3, default);
        for (int round = 0; round < 200; round++)
        {
            var runs = new int[4 * 5];
            workers.For(4, outer => workers.For(5, inner => Interlocked.Increment(ref runs[outer * 5 + inner])));
            Assert.All(runs, count => Assert.Equal(1, count));
        }
    }

    [Fact]
    public void As_many_jobs_run_at_once_as_there_are_threads()
    {
        using var meeting = new Barrier(4);
        for (int round = 0; round < 3; round++)
            new Workers(4, default).For(4, _ => Assert.True(meeting.SignalAndWait(TimeSpan.FromMinutes(1))));
    }
}
