using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Exchange.Containers;

namespace Workbench.Exchange.Import;

/// <summary>
/// Other tools' results as ours. The warnings are among the experiment's notes too, with shorter paths.
/// </summary>
internal sealed record ResultImport(ResultSet Results, IReadOnlyList<InputError> Warnings)
{
    /// <summary>How each file was understood.</summary>
    public IReadOnlyList<Reading> Readings { get; init; } = [];

    /// <summary>The tables and archives in folders that were not read.</summary>
    public IReadOnlyList<string> PassedOver { get; init; } = [];

    /// <summary>Reads each named file, and the results below each named folder or in each named archive.</summary>
    /// <exception cref="InputException">A file is damaged or ambiguous, or a path holds no results.</exception>
    public static ResultImport Read(IReadOnlyList<string> paths, ImportOptions? options = null)
    {
        options ??= new();
        using var archives = new Archives(options.Encoding);
        try
        {
            var collector = Collect(paths, options, archives);
            return new ResultImport(ImportedResults.Of(collector, paths), collector.Warnings.ConvertAll(Shown))
            {
                Readings = collector.Readings.ConvertAll(reading =>
                    reading with
                    {
                        File = archives.Shown(reading.File),
                    }
                ),
                PassedOver = [.. collector.PassedOver.Where(collector.IsNew).Select(archives.Shown)],
            };
        }
        catch (InputException e)
        {
            throw new InputException([.. e.Errors.Select(Shown)]);
        }

        InputError Shown(InputError error) =>
            error with
            {
                File = error.File is { } file ? archives.Shown(file) : null,
                Message = archives.Shown(error.Message),
            };
    }

    private static RunCollector Collect(IReadOnlyList<string> paths, ImportOptions options, Archives archives)
    {
        var collector = new RunCollector { Encoding = options.Encoding, Budget = options.Budget };
        var formats = new ImportFormats(options, collector, archives);
        foreach (var path in paths)
            formats.Read(path);
        collector.Means.Finish();
        formats.RefuseLostAlgorithms();
        if (collector.Runs.Count == 0)
            throw new InputException([
                .. collector.Warnings,
                new(paths[0], null, "holds no finished run; check that it was saved and copied whole"),
            ]);
        foreach (var label in options.Maximize)
        {
            if (label != "*" && !collector.Runs.Exists(run => IsMaximised(run, label)))
                throw new InputException(
                    null,
                    null,
                    $"--maximize names '{label}', but no table has an objective of that label"
                );
        }

        foreach (var choice in options.Columns)
        {
            if (choice.Name != ColumnChoice.Others && !collector.Headers.Any(choice.Names))
                throw new InputException(null, null, $"--column names '{choice.Name}', but no table has such a column");
        }

        MatrixCopies.Drop(collector);
        TableCopies.Drop(collector);
        SuiteNaming.Apply(options, collector);
        ErrorScale.Apply(options, collector);
        Pooling.Apply(collector, options);
        return collector;
    }

    private static bool IsMaximised(ImportedRun run, string label) =>
        run.Problem.Maximize
        && run.Conditions.Select(condition => condition.Value)
            .Append(run.Problem.Objective)
            .Contains(LogText.Label(label), StringComparer.OrdinalIgnoreCase);
}

/// <param name="File">The file, or a sheet of it.</param>
/// <param name="Layout">In words.</param>
/// <param name="Columns">Each column's name and its role, in words.</param>
internal sealed record Reading(string File, string Layout, IReadOnlyList<(string Name, string Role)> Columns);
