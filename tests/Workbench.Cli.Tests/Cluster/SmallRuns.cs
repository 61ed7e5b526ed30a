using Workbench.Core.Records;
using Workbench.Reporting.Export;
using Workbench.Store;

namespace Workbench.Cli.Tests;

/// <summary>Small experiments for the tests of shards and faults.</summary>
internal static class SmallRuns
{
    /// <summary>48 trials of two costs.</summary>
    public const string Small = """
        name: small
        runs: 6
        dimensions: [2, 5]
        budget: 100*D
        algorithms: [de/rand/1/bin, pso]
        objectives: [sphere, rastrigin]
        """;

    /// <summary>Text that a shell, Slurm, SQLite or a glob would each take for something else.</summary>
    public const string AwkwardName = "my 'runs' \"$HOME\" `id` 100%a %j;é*\r\n#SBATCH --hold";

    public static readonly string[] Tables = [.. CsvFiles.Names.Where(name => name != CsvFiles.Timings)];

    /// <summary>
    /// 24 trials, of which the 12 cheap ones run last and call a script. It adds a line to "calls" in each trial, and
    /// waits for as long as there is a file "hold", or "hold2" in task 2 of an array, with its process id in "held".
    /// </summary>
    public static string WithScript(this Tool tool, string folder)
    {
        Repository.Program("sh");
        tool.Write(
            $"{folder}/model.sh",
            """
            echo >> calls
            while [ -e "hold$SLURM_ARRAY_TASK_ID" ]; do echo $$ > pid; mv pid held; sleep 0.1; done
            while read -r x rest; do echo "$x"; done
            """
        );
        return tool.Write(
            $"{folder}/m.yaml",
            """
            runs: 6
            budget: 50*D
            algorithms: [de/rand/1/bin, pso]
            objectives:
              - sphere
              - { label: model, command: [sh, model.sh], lower: [0, 0], upper: [1, 1] }
            """
        );
    }

    /// <summary>Copies a folder of tests/cases/runs into the tool's own.</summary>
    public static void CopyCase(this Tool tool, string name)
    {
        var folder = Repository.Case($"runs/{name}");
        foreach (var file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            tool.Write(Path.GetRelativePath(folder, file), File.ReadAllText(file));
    }

    public static bool Has(this Tool tool, string relative) => Path.Exists(tool.Folder.PathOf(relative));

    public static byte[] Bytes(this Tool tool, string relative) => File.ReadAllBytes(tool.Folder.PathOf(relative));

    public static void AssertSameTables(this Tool tool, string expected, string actual) =>
        Assert.All(Tables, table => Assert.Equal(tool.Bytes($"{expected}/{table}"), tool.Bytes($"{actual}/{table}")));

    /// <summary>Changes stored trials as a run would have stored them, with good checksums.</summary>
    public static void Amend(this Tool tool, string folder, Func<TrialRecord, TrialRecord> change)
    {
        using var stored = StoreReader.Open(tool.Folder.PathOf(folder));
        using var store = StoreWriter.Open(tool.Folder.PathOf(folder));
        store.Amend(stored.Results.Trials.Select(change));
    }

    /// <summary>Leaves the trials as a release that never asked again would have.</summary>
    public static void ForgetVersions(this Tool tool, string folder) =>
        tool.Amend(folder, trial => trial with { ObjectiveVersion = null, AlgorithmVersion = null, Asked = 0 });

    public static object Sql(this Tool tool, string folder, string sql)
    {
        using var store = StoreConnection.Open(tool.Folder.PathOf(folder), create: false);
        return store.Execute(sql);
    }
}
