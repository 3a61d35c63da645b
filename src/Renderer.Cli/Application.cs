using System.CommandLine;
using System.CommandLine.Help;
using Renderer.Cli.Commands;
using Renderer.Cli.Shell;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Rendering;

namespace Renderer.Cli;

/// <summary>The <c>penumbra</c> command: runs a subcommand and turns its outcome into an exit code.</summary>
internal static class Application
{
    public static ExitCode Run(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        // A read from a pipe cannot be cancelled, so the command gets a thread that can be left behind.
        var context = new CommandContext(terminal, cancellation);
        var work = Task.Factory.StartNew(
            () => Dispatch(args, context), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            work.Wait(cancellation);
            return work.Result;
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            context.AwaitWrites();
            terminal.Close("interrupted");
            return ExitCode.Interrupted;
        }
        catch (AggregateException failure)
        {
            Report(failure.Flatten().InnerExceptions[0], terminal);
            return ExitCode.Error;
        }
    }

    private static Command[] Subcommands() =>
    [
        new RenderCommand(),
        new ProbeCommand(),
        new CheckCommand(),
        new InitCommand(),
        new AnimateCommand(),
        new BakeCommand(),
        new CompareCommand(),
        new VerifyCommand(),
        new TestCommand(),
        new CommandGroup(
            "visibility", "Work out what can be seen from where.",
            new PvsCommand(), new BetweenCommand(), new SilhouettesCommand(), new MapCommand(), new VolumeCommand()),
    ];

    private static ExitCode Dispatch(string[] args, CommandContext context)
    {
        var version = new Option<bool>("--version") { Description = "Show the version" };
        var root = new Command("penumbra", "A physically based renderer whose soft shadows are exact, not sampled.")
        {
            new HelpOption("--help", "-h") { Description = "Show help and examples" },
            version,
        };
        foreach (var subcommand in Subcommands())
            root.Add(subcommand);

        // A name that starts with '@' is a file like any other.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        var arguments = root.Parse(args is ["help", .. var topic] ? [.. topic, "--help"] : args, configuration);
        var code = ExitCode.Success;
        if (arguments.Action is HelpAction help)
            Help.Write(help, arguments, context.Terminal);
        else if (arguments.GetResult(version) is { Implicit: false })
            context.Terminal.Print($"penumbra {Product.Version}");
        else
            code = Run(Usage.Check(arguments), arguments, context);
        context.Terminal.Output.Flush();
        return code;
    }

    private static ExitCode Run(Subcommand subcommand, ParseResult arguments, CommandContext context)
    {
        var threads = subcommand.Options.OfType<Option<int?>>().FirstOrDefault(option => option.Name == "--threads");
        context.LimitThreads(threads is null ? null : arguments.GetValue(threads));
        context.Up = subcommand.Options.OfType<Option<UpAxis?>>().Select(arguments.GetValue).FirstOrDefault();
        return subcommand.Run(arguments, context);
    }

    private static void Report(Exception failure, Terminal terminal)
    {
        switch (failure)
        {
            case InputException or UsageException or BudgetExceededException or SensorException:
                terminal.Say(failure.Message);
                break;
            case ProgramException program:
                terminal.Say(program.Message);
                foreach (string line in program.Said)
                    terminal.Say($"  {line}");
                break;
            case OutOfMemoryException:
                terminal.Say("out of memory; try a smaller image or scene, or fewer threads");
                break;
            // Errors in named files arrive as InputException, so this is standard output.
            case IOException or UnauthorizedAccessException:
                terminal.Say($"the result cannot be written: {failure.GetBaseException().Message}");
                break;
            default:
                terminal.Say($"this is a bug in Penumbra {Product.Version}; please report it, with the input:");
                foreach (string line in failure.ToString().Split(Environment.NewLine))
                    terminal.Say(line);
                break;
        }
    }
}
