namespace Renderer.Tests.Commands;

public class UsageTests
{
    [Theory]
    [InlineData("", "name a command: render, probe, check")]
    [InlineData("rendr a.yaml", "did you mean 'render'?")]
    [InlineData("render", "render needs SCENE")]
    [InlineData("render a.yaml", "render needs --output FILE")]
    [InlineData("render a.yaml -o", "--output needs a value")]
    [InlineData("render a.yaml -o a.png --stats --quiet", "--stats needs a value")]
    [InlineData("render a.yaml b.yaml -o a.png", "unexpected argument 'b.yaml'")]
    [InlineData("render --sise 4x4 a.yaml -o a.png", "unknown option '--sise'; did you mean '--size'?")]
    [InlineData("render a.yaml -o a.png --seed 1 --seed 2", "--seed is given more than once")]
    [InlineData("render a.yaml -o a.png --pass shadows", "did you mean 'shadow'?")]
    [InlineData("render a.yaml -o a.png --method 1", "--method cannot be '1'")]
    [InlineData("render a.yaml -o a.png --size 0x4", "--size cannot be '0x4'")]
    [InlineData("render a.yaml -o a.png --size 32768x32768", "--size cannot be")]
    [InlineData("render a.yaml -o a.png --threads -1", "from 0 to 1024")]
    [InlineData("render a.yaml -o a.png --exposure NaN", "from -64 to 64")]
    [InlineData("render a.yaml -o a.png --exposure 1,5", "decimal point")]
    [InlineData("probe a.yaml --size 4x4", "unknown option '--size'")]
    [InlineData("--json check a.yaml", "--json belongs after 'check'")]
    [InlineData("check -- -a.yaml", "-a.yaml: no such file")]
    [InlineData("check @a.yaml", "@a.yaml: no such file")]
    [InlineData("check \u001b[2J\n.yaml", @"\u001B[2J\u000A.yaml: no such file")]
    public void A_mistake_gets_one_line_and_exit_code_2(string line, string message)
    {
        var run = CommandRun.Of(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.Contains(message, Assert.Single(run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    [Theory]
    [InlineData("render")]
    [InlineData("probe")]
    [InlineData("check")]
    [InlineData("bake")]
    public void Help_ends_in_examples_that_parse(string command)
    {
        var help = CommandRun.Of(command, "--help");
        string[] examples = help.Output.Split("Examples:\n")[1].Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(help, CommandRun.Of("help", command));
        Assert.Equal((0, ""), (help.Code, help.Error));
        Assert.Contains(examples[0], CommandRun.Of("--help").Output);
        Assert.All(examples, example => Assert.EndsWith(
            ": no such file\n", CommandRun.Of(example.Split("penumbra ")[1].Split(" > ")[0].Split(' ')).Error));
    }

    [Fact]
    public void The_version_goes_to_standard_output() =>
        Assert.Matches(@"^penumbra \d+\.\d+\.\d+\n$", CommandRun.Of("--version").Output);
}
