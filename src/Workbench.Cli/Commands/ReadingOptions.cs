using System.CommandLine;
using Workbench.Core.Files;
using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Exchange;
using Workbench.Exchange.Import;

namespace Workbench.Cli.Commands;

/// <summary>The options that tell <c>import</c> what a file does not say for itself.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<string> suite = new("--suite")
    {
        Description = "The suite that numbered functions belong to, such as cec2017",
        HelpName = "NAME",
    };
    private readonly Option<string> numbering = new("--numbering")
    {
        Description = "Of CEC 2017's functions: 1-30 as in the organisers' code, or 1-29 without the withdrawn f2",
        HelpName = "RANGE",
    };
    private readonly Option<string> values = new("--values")
    {
        Description = "What the numbers are, where no header says it: errors or raw",
        HelpName = "KIND",
    };
    private readonly Option<string[]> columns = new("--column")
    {
        Description = "A column's role, such as error=final_gap, setting=noise or ignore=host; may be repeated",
        HelpName = "ROLE=NAME",
    };
    private readonly Option<string> names = new("--names")
    {
        Description = "What the files' paths say, such as \"{algorithm}_{objective}D{dimension}.txt\"",
        HelpName = "PATTERN",
    };
    private readonly Option<string> rows = new("--rows")
    {
        Description = "What each row is: run, objective, algorithm, checkpoint or evaluations",
        HelpName = "ROLE",
    };
    private readonly Option<string> across = new("--across")
    {
        Description = "What each column is: run, objective, algorithm or checkpoint",
        HelpName = "ROLE",
    };
    private readonly Option<string> sheets = new("--sheets")
    {
        Description = "What each sheet is named after: algorithm, objective, dimension, run or statistic",
        HelpName = "ROLE",
    };
    private readonly Option<string> algorithm = new("--algorithm")
    {
        Description = "For a file that does not name it",
        HelpName = "LABEL",
    };
    private readonly Option<string> objective = new("--objective")
    {
        Description = "For a file that does not name it",
        HelpName = "LABEL",
    };
    private readonly Option<string> variable = new("--variable")
    {
        Description = "The variable that has the results, in a .mat file that holds several",
        HelpName = "NAME",
    };
    private readonly Option<int?> runs = new("--runs")
    {
        Description = "The number of runs behind each published mean, which Welch's test needs",
        HelpName = "N",
    };
    private readonly Option<int?> dimension = new("--dimension")
    {
        Description = "For a file that does not state it",
        HelpName = "D",
    };
    private readonly Option<string> budget = new("--budget")
    {
        Description = "The evaluations that each run was allowed, such as 50000 or 10000*D, where no file states it",
        HelpName = "N",
    };

    private readonly Option<string[]> maximize = new("--maximize")
    {
        Description = "An objective of a table on which larger values are better, or * for all; may be repeated",
        HelpName = "LABEL",
    };
    private readonly Option<string> encoding = new("--encoding")
    {
        Description = "Of files that are not Unicode, such as windows-1252, gbk, shift-jis or euc-kr",
        HelpName = "NAME",
    };

    public void AddTo(Command command)
    {
        Option[] all =
        [
            names,
            rows,
            across,
            sheets,
            columns,
            variable,
            algorithm,
            objective,
            dimension,
            suite,
            numbering,
            values,
            runs,
            budget,
            maximize,
            encoding,
        ];
        foreach (var option in all)
            command.Add(option);
    }

    /// <exception cref="InputException">A value is not one of those allowed.</exception>
    public ImportOptions Read(ParseResult args) =>
        new()
        {
            Suite = args.GetValue(suite) is { } name ? Edition.Named(name) : null,
            Numbering = args.GetValue(numbering) switch
            {
                null => null,
                "1-30" => Numbering.Official,
                "1-29" => Numbering.Consecutive,
                _ => throw new InputException(null, null, "--numbering needs 1-30 or 1-29"),
            },
            Values = args.GetValue(values)?.ToLowerInvariant() switch
            {
                null => null,
                "errors" or "error" => ValueKind.Errors,
                "raw" => ValueKind.Raw,
                _ => throw new InputException(null, null, "--values needs errors or raw"),
            },
            Columns = [.. (args.GetValue(columns) ?? []).Select(ColumnChoice.Parse)],
            Command = ["workbench", .. args.Tokens.Select(token => token.Value)],
            Names = args.GetValue(names) is { } pattern ? new PathPattern(pattern) : null,
            Rows = RoleIn(args, rows, ColumnRole.Progress, ColumnRole.Evaluations),
            Across = RoleIn(args, across, ColumnRole.Progress),
            Sheets = RoleIn(args, sheets, ColumnRole.Dimension, ColumnRole.Statistic),
            Algorithm = args.GetValue(algorithm),
            Objective = args.GetValue(objective),
            Variable = args.GetValue(variable),
            Runs = Positive(args, runs),
            Dimension = Positive(args, dimension),
            Budget = args.GetValue(budget) is { } count ? BudgetOf(count) : null,
            Maximize = args.GetValue(maximize) ?? [],
            Encoding = args.GetValue(encoding) is { } page ? EncodingName.Parse(page) : null,
        };

    private static ColumnRole? RoleIn(ParseResult args, Option<string> option, params ColumnRole[] more) =>
        args.GetValue(option) is { } word
            ? ColumnNames.RoleCalled(
                word,
                [ColumnRole.Run, ColumnRole.Objective, ColumnRole.Algorithm, .. more],
                option.Name
            )
            : null;

    private static int? Positive(ParseResult args, Option<int?> option) =>
        args.GetValue(option) < 1
            ? throw new InputException(null, null, $"{option.Name} needs a number from 1")
            : args.GetValue(option);

    private static Quantity BudgetOf(string text) =>
        Quantity.Parse(text) is { Factor: > 0 } count
            ? count
            : throw new InputException(null, null, "--budget needs a number from 1, such as 50000 or 10000*D");
}
