using Renderer.Tests.Video;

namespace Renderer.Tests.Farm;

public sealed class SlurmCommandTests : IDisposable
{
    private const string Accept = "cat >\"$here/script\"; echo 77";

    private readonly StandIns _programs = new();

    public SlurmCommandTests() => _programs.Folder.Write("scene.yaml", VideoCommandTests.Scene);

    public void Dispose() => _programs.Dispose();

    [UnixFact]
    public void Shards_run_through_dotnet_and_make_the_frames_and_video_of_a_local_run()
    {
        _programs.Add("sbatch", """
            cat >"$here/script"
            for task in 1 2; do SLURM_ARRAY_JOB_ID=77 SLURM_ARRAY_TASK_ID=$task bash "$here/script" & done
            wait; echo 77
            """);
        _programs.Add("squeue", "echo 'slurm_load_jobs error: Invalid job id specified' >&2; exit 1");
        const string Folder = "it's \"$a\" %j\\\n";
        string[] options = ["--exposure", "-1", "--frames", "1,3", "--video"];

        var run = _programs.Run(Submit($"{Folder}/#.png", [.. options, PathOf("farm.gif"), "--wait"]));
        _programs.Run(["animate", PathOf("scene.yaml"), "-o", PathOf("#.png"), .. options, PathOf("local.gif")]);

        Assert.Equal((0, "77\n"), (run.Code, run.Output));
        Assert.Equal(File.ReadAllBytes(PathOf("3.png")), File.ReadAllBytes(PathOf($"{Folder}/3.png")));
        Assert.Equal(File.ReadAllBytes(PathOf("local.gif")), File.ReadAllBytes(PathOf("farm.gif")));
    }

    [UnixFact]
    public void A_dry_run_prints_the_script_that_would_be_submitted_and_writes_nothing()
    {
        string[] args =
            Submit("out/#.png", "--shards", "2", "--threads", "4", "--sbatch", "comment=a b", "--sbatch", "hold");
        var dry = _programs.Run([.. args, "--dry-run"]);
        Assert.Equal([PathOf("scene.yaml")], Directory.GetFileSystemEntries(_programs.Folder.Root));

        _programs.Add("sbatch", Accept);
        Assert.Equal(0, _programs.Run(args).Code);
        Assert.Equal(dry.Output, File.ReadAllText(PathOf("script")));
        Assert.Equal(
            [
                "--parsable", "--job-name=penumbra", "--cpus-per-task=4", "--comment=a b", "--hold", "--array=1-2",
                $"--output={PathOf("out/slurm-logs")}/%A-%a.log",
            ],
            _programs.ArgumentsOf("sbatch"));
    }

    [UnixFact]
    public void Waiting_outlasts_a_silent_controller_and_reports_failed_shards_with_their_logs()
    {
        _programs.Add("sbatch", Accept);
        _programs.Add("squeue", """
            echo >>"$here/polls"
            case $(($(wc -l <"$here/polls"))) in
              1) printf '1 COMPLETED\n2 TIMEOUT\n3 RUNNING\n' ;;
              2) echo Unable to contact slurm controller >&2; exit 1 ;;
            esac
            """);
        _programs.Folder.Write("logs/77-2.log", "DUE TO TIME LIMIT\n");
        var run = _programs.Run(Submit("#.png", "--wait", "--logs", PathOf("logs"), "--video", PathOf("a.gif")));

        Assert.Equal(1, run.Code);
        Assert.Contains("Unable to contact", run.Error);
        Assert.Contains($"shard 2/3 ended as TIMEOUT; its log is {PathOf("logs/77-2.log")}\n  DUE TO TIME", run.Error);
        Assert.Contains("shard 3/3 did not finish; it left no log", run.Error);
        Assert.Contains("2 of 3 shards failed", run.Error);
        Assert.False(File.Exists(PathOf("a.gif")));
    }

    [UnixFact]
    public void A_refusal_is_shown_in_sbatchs_own_words()
    {
        _programs.Add("sbatch", "echo 'sbatch: error: invalid partition' >&2; exit 1");
        var run = _programs.Run(Submit("#.png", "--sbatch", "--partition=none"));

        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.Contains("sbatch refused the job (exit status 1)\n  sbatch: error: invalid partition", run.Error);
    }

    [UnixFact]
    public void An_interrupted_wait_says_how_to_stop_the_job()
    {
        _programs.Add("sbatch", "cat >/dev/null; echo '77;west'");
        _programs.Add("squeue", "echo '1 RUNNING'; touch \"$here/ready\"");
        var run = _programs.Interrupt(Submit("#.png", "--wait"));

        Assert.Equal(130, run.Code);
        Assert.Contains("job 77 goes on; to stop it: scancel --clusters=west 77", run.Error);
    }

    [Theory]
    [InlineData("--slurm", "--slurm needs sbatch")]
    [InlineData("--wait", "--wait needs --slurm")]
    [InlineData("--dry-run", "--dry-run needs --slurm")]
    [InlineData("--slurm --shard 1/2", "use --shards")]
    [InlineData("--slurm --stats s.json", "--stats")]
    [InlineData("--slurm --video a.gif", "add --wait")]
    [InlineData("--slurm --sbatch array=1-9", "use --shards")]
    [InlineData("--slurm --sbatch p=gpu", "long name")]
    public void What_cannot_be_submitted_is_refused_with_a_remedy(string options, string message)
    {
        var run = _programs.Run(["animate", PathOf("scene.yaml"), "-o", PathOf("#.png"), .. options.Split(' ')]);

        Assert.Equal(2, run.Code);
        Assert.Contains(message, run.Error);
        Assert.Equal([PathOf("scene.yaml")], Directory.GetFileSystemEntries(_programs.Folder.Root));
    }

    private string[] Submit(string frames, params string[] options) =>
        ["animate", PathOf("scene.yaml"), "-o", PathOf(frames), "--slurm", .. options];

    private string PathOf(string name) => _programs.Folder.PathOf(name);
}
