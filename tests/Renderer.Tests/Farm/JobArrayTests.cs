using System.Diagnostics;
using Renderer.Cli.Farm;

namespace Renderer.Tests.Farm;

public sealed class JobArrayTests : IDisposable
{
    private static readonly string[] Awkward =
    [
        "two words", "it's", "\"quoted\"", "$HOME $(false) `false`", "50%a %%", @"back\slash\", "new\nline 'é' \\n",
        "#SBATCH --hold", "*", "~", "-dash", "a;b&c|d", "tab\there\r",
    ];

    private readonly StandIns _programs = new();

    public void Dispose() => _programs.Dispose();

    [UnixFact]
    public void Arguments_and_folders_reach_the_program_as_they_were_given()
    {
        string program = _programs.Add("pen 'umbra", "printf %s \"$PWD\" >\"$here/folder\"");
        foreach (string text in Awkward)
        {
            string folder = Directory.CreateDirectory(_programs.Folder.PathOf(text)).FullName;
            Assert.Equal(0, RunShard(new([program, text, ""], text, folder, folder, 3, [$"--comment={text}"])));
            Assert.Equal([text, "", "--shard", "2/3", "--", text], _programs.ArgumentsOf("pen 'umbra"));
            Assert.Equal(folder, File.ReadAllText(_programs.Folder.PathOf("folder")));
        }
    }

    [UnixFact]
    public void The_script_writes_a_log_that_no_pattern_can_name_and_ends_as_the_program_does()
    {
        string logs = Directory.CreateDirectory(_programs.Folder.PathOf("a\\b\n%j")).FullName;
        var array = new JobArray([_programs.Add("fails", "echo why >&2; exit 2")], "s.yaml", logs, logs, 3, []);

        Assert.Contains("--output=/dev/null", array.Options);
        Assert.Equal(2, RunShard(array));
        Assert.Equal("why\n", File.ReadAllText(array.LogOf("77", 2)));
        Assert.Equal(0, RunShard(array with { Command = ["true"] }));
        Assert.Equal($"{JobArray.Finished}\n", File.ReadAllText(array.LogOf("77", 2)));
    }

    [Fact]
    public void Directives_quote_their_text_and_patterns_double_a_percent_sign()
    {
        var array = new JobArray(["p"], "s", "/", "/50%a \"b\" #c", 4, ["--comment=a\\b", "--mail-user=x\nfalse"]);
        string[] lines = array.Script().Split('\n');

        Assert.Contains("#SBATCH --array=1-4", lines);
        Assert.Contains("""#SBATCH "--output=/50%%a \"b\" #c/%A-%a.log" """.TrimEnd(), lines);
        Assert.Contains("""#SBATCH "--comment=a\\b" """.TrimEnd(), lines);
        Assert.Contains(@"# Only sbatch's command line can hold $'--mail-user=x\x0afalse'", lines);
    }

    [Fact]
    public void Shards_start_the_way_that_this_process_did()
    {
        Assert.Equal(["/opt/penumbra"], JobArray.Launcher("/opt/penumbra", "/opt/"));
        Assert.Equal(["/usr/bin/dotnet", "/opt/penumbra.dll"], JobArray.Launcher("/usr/bin/dotnet", "/opt/"));
    }

    private int RunShard(JobArray array)
    {
        using var bash = Process.Start(new ProcessStartInfo("bash", [_programs.Folder.Write("job.sh", array.Script())])
        {
            Environment = { ["SLURM_ARRAY_JOB_ID"] = "77", ["SLURM_ARRAY_TASK_ID"] = "2" },
            RedirectStandardOutput = true,
        });
        bash.WaitForExit();
        return bash.ExitCode;
    }
}
