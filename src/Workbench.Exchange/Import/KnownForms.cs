namespace Workbench.Exchange.Import;

/// <summary>
/// The files of other tools, each as the flags that describe it. A user's own description comes first.
/// </summary>
internal static class KnownForms
{
    private static readonly string[] Optuna = ["number", "value", "state"];

    private static readonly Form[] All =
    [
        // mealpy's Multitask
        new("{algorithm}_best_fit.csv", ColumnRole.Run, ColumnRole.Objective),
        new("{algorithm}/{objective}_convergence.csv", ColumnRole.Progress, ColumnRole.Run) { Header = ["trial_1"] },
        new("best_fit_box_plot/{objective}.csv", ColumnRole.Run, ColumnRole.Algorithm) { RepeatsOthers = true },
        // The R package cecb
        new("{algorithm}/N/N-{objective}-D-{dimension}.txt", ColumnRole.Run) { Columns = ["error=#1"] },
        // Optuna's trials_dataframe()
        new("{objective}/{algorithm}_seed{seed}.csv", ColumnRole.Evaluations)
        {
            Header = Optuna,
            Columns = ["status=state"],
        },
        new("{objective}/{algorithm}_run{run}.csv", ColumnRole.Evaluations)
        {
            Header = Optuna,
            Columns = ["status=state"],
        },
        new(null, ColumnRole.Evaluations) { Header = Optuna, Columns = ["status=state"] },
    ];

    /// <summary>
    /// The user's options, with those of the file's form if it has one and the user has described none.
    /// </summary>
    public static ImportOptions Applied(ImportOptions options, ImportFile file, string[] header)
    {
        var form = Array.Find(All, each =>
            each.Header.All(name => header.Contains(name, StringComparer.OrdinalIgnoreCase))
            && each.Pattern?.Match(file) is not { Count: 0 }
        );
        var labelsItself = ColumnNames
            .RolesOf(header, [])
            .Any(role => role is ColumnRole.Algorithm or ColumnRole.Objective);
        if (form is null || labelsItself || options.Rows is not null || options.Across is not null)
            return options;
        return options with
        {
            Names = options.Names ?? form.Pattern,
            Rows = form.Rows,
            Across = form.Across,
            Columns = [.. form.Columns.Select(ColumnChoice.Parse), .. options.Columns],
            RepeatsOthers = form.RepeatsOthers,
        };
    }

    private sealed record Form(string? Names, ColumnRole Rows, ColumnRole? Across = null)
    {
        public PathPattern? Pattern { get; } = Names is null ? null : new(Names);

        /// <summary>Names that its header must have.</summary>
        public string[] Header { get; init; } = [];

        public string[] Columns { get; init; } = [];

        public bool RepeatsOthers { get; init; }
    }
}
