using System.CommandLine;
using Workbench.Cli.Output;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Scaffolding;

namespace Workbench.Cli.Commands;

internal sealed class NewCommand(NewPlugin newPlugin, NewVariant newVariant, Terminal terminal) : ICommand
{
    private readonly Argument<string> kind = new Argument<string>("KIND")
    {
        Description = "What to start",
    }.AcceptOnlyFromAmong("algorithm", "objective", "experiment");

    private readonly Argument<string> name = new("NAME") { Description = "Its name, such as MyDe" };

    private readonly Option<string> from = new("--from")
    {
        Description = "Start an algorithm as a copy of this bundled one, in one .cs file that needs no build",
        HelpName = "ID",
    };

    private readonly Option<bool> python = new("--python")
    {
        Description = "Start an algorithm or an objective as a Python function",
    };

    public Command Define()
    {
        var command = new Command("new", "Start a plugin or an experiment from a working example")
        {
            kind,
            name,
            from,
            python,
        };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        var what = args.GetRequiredValue(kind);
        var path = args.GetRequiredValue(name);
        if (args.GetValue(python))
        {
            return what == "experiment" || args.GetValue(from) is not null
                ? throw new InputException(null, null, "--python is for a new algorithm or objective, without --from")
                : StartPython(what, Path.TrimEndingDirectorySeparator(path));
        }
        return (what, args.GetValue(from)) switch
        {
            ("experiment", null) => StartExperiment(path),
            (_, null) => StartPlugin(what, Path.TrimEndingDirectorySeparator(path)),
            ("algorithm", var original) => StartVariant(Path.TrimEndingDirectorySeparator(path), original),
            _ => throw new InputException(null, null, $"--from is for 'new algorithm'; leave it out for an {what}"),
        };
    }

    private int StartVariant(string folder, string original)
    {
        var variant = newVariant.Execute(folder, original);
        terminal.Out.WriteLine(
            $"""
            Wrote {variant.Source}, a copy of {variant.OriginalId} with the id {variant.Id}. Edit it, and then:
              {ShellWords.Join(["workbench", "run", variant.Manifest])}
            To test it for common bugs and biases:
              {ShellWords.Join(["workbench", "check", variant.Source])}
            """
        );
        return ExitCode.Done;
    }

    private int StartPython(string what, string folder)
    {
        var (source, manifest) = newPlugin.InPython(what, folder);
        terminal.Out.WriteLine(
            $"Wrote {source}, which needs NumPy. Next:\n  {ShellWords.Join(["workbench", "run", manifest])}"
        );
        return ExitCode.Done;
    }

    private int StartExperiment(string wanted)
    {
        var path = NewExperiment.Execute(wanted);
        terminal.Out.WriteLine($"Wrote {path}. Next:\n  {ShellWords.Join(["workbench", "run", path])}");
        return ExitCode.Done;
    }

    private int StartPlugin(string what, string folder)
    {
        var (id, source, dll, manifest) = newPlugin.Execute(what, folder);
        terminal.Out.WriteLine(
            $"""
            Wrote {source}, an {what} with the id {id}. Next:
              {ShellWords.Join(["dotnet", "build", folder])}
              {ShellWords.Join(["workbench", "check", dll])}
              {ShellWords.Join(["workbench", "run", manifest])}
            """
        );
        return ExitCode.Done;
    }
}
