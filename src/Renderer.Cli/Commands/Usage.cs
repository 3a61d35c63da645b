using System.CommandLine;
using System.CommandLine.Parsing;
using Renderer.Cli.Shell;
using Renderer.Core.Files;

namespace Renderer.Cli.Commands;

/// <summary>Finds the first thing wrong with a command line, and says it in one line.</summary>
internal static class Usage
{
    /// <summary>The subcommand to run, if all is well.</summary>
    public static Subcommand Check(ParseResult arguments)
    {
        var subcommand = arguments.CommandResult.Command as Subcommand;
        string? fault = subcommand is null
            ? UnknownCommand(arguments)
            : UnknownOption(arguments) ?? Missing(arguments) ?? Surplus(arguments)
                ?? (arguments.Errors is [var first, ..] ? first.Message : null);
        return fault is null ? subcommand! : throw new UsageException(fault, arguments.CommandResult.Command);
    }

    private static string UnknownCommand(ParseResult arguments)
    {
        string[] names = [.. arguments.CommandResult.Command.Subcommands.Select(command => command.Name)];
        return UnknownOption(arguments) ?? (arguments.UnmatchedTokens is [var word, ..]
            ? $"unknown command {Wording.Quote(word)}; {Advice(word)}"
            : $"name a command: {string.Join(", ", names)}");

        string Advice(string given) => Path.HasExtension(given)
            ? $"a command comes before the file, such as {Wording.Quote(names[0])}"
            : Wording.Suggest(given, names);
    }

    /// <summary>The parser would take a misspelt option for a file name, and blame the word after it.</summary>
    private static string? UnknownOption(ParseResult arguments)
    {
        var command = arguments.CommandResult;
        var values = command.Children.OfType<OptionResult>().SelectMany(option => option.Tokens).ToList();
        var unknown = arguments.Tokens
            .TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token is { Type: TokenType.Argument, Value: ['-', _, ..] })
            .FirstOrDefault(token => !values.Contains(token));
        if (unknown is null)
            return null;

        string word = unknown.Value.Split('=')[0];
        string[] names = [.. command.Command.Options.Select(option => option.Name).Union(["--help"])];
        return command.Command is Subcommand && names.Contains(word)
            ? $"{word} belongs after '{command.Command.Name}'"
            : $"unknown option {Wording.Quote(word)}; {Wording.Suggest(word, names)}";
    }

    private static string? Missing(ParseResult arguments)
    {
        foreach (var option in arguments.CommandResult.Children.OfType<OptionResult>())
        {
            if (option.Implicit || option.Option.Arity.MinimumNumberOfValues == 0)
                continue;
            // An option that may be repeated can hold another program's options.
            bool single = option.Option.Arity.MaximumNumberOfValues == 1;
            if (option.Tokens is [] or [{ Value: "" }] || (single && option.Tokens is [{ Value: ['-', '-', ..] }]))
                return $"{option.Option.Name} needs a value: {option.Option.HelpName}";
            if (option.IdentifierTokenCount > option.Option.Arity.MaximumNumberOfValues)
                return $"{option.Option.Name} is given more than once";
        }

        var command = arguments.CommandResult.Command;
        var needed = command.Arguments
            .Where(argument => argument.Arity.MinimumNumberOfValues > 0)
            .Where(argument => arguments.GetResult(argument) is not { Tokens.Count: > 0 })
            .Select(argument => argument.Name)
            .Concat(command.Options
                .Where(option => option.Required && arguments.GetResult(option) is not { Tokens.Count: > 0 })
                .Select(option => $"{option.Name} {option.HelpName}"));
        return needed.FirstOrDefault() is { } first ? $"{command.Name} needs {first}" : null;
    }

    private static string? Surplus(ParseResult arguments) =>
        arguments.UnmatchedTokens is [var word, ..] ? $"unexpected argument {Wording.Quote(word)}" : null;
}
