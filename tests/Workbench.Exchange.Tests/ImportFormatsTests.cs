using Workbench.Core.Files;
using static Workbench.Exchange.Tests.Samples;

namespace Workbench.Exchange.Tests;

public sealed class ImportFormatsTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_folder_with_logs_gives_those_and_not_its_tables()
    {
        folder.WriteLog("csv");
        Assert.Equal(["My DE, v2"], Algorithms(folder.WriteLog("coco")));
    }

    [Fact]
    public void A_table_under_an_unknown_extension_is_read_only_when_it_is_named()
    {
        var table = folder.Write("runs.txt", "algorithm,objective,dimension,error\nA,f,2,1\n");

        Assert.Equal(["A"], Algorithms(table));
        Assert.Contains(
            "holds no log of COCO or IOHprofiler, no competition's matrix and no table of results",
            Assert.Throws<InputException>(() => ReadIn(folder.Root)).Message
        );
    }

    [Fact]
    public void A_log_that_is_cut_before_its_first_run_is_not_passed_over_for_a_table()
    {
        folder.WriteLog("csv");
        var log = folder.WriteLog("ioh", (_, text) => text[..40]);
        Assert.Contains("is cut off", Assert.Throws<InputException>(() => ReadIn(log)).Message);
    }

    private static string[] Algorithms(string path) =>
        [.. ReadIn(path).Results.Experiment.Algorithms.Select(algorithm => algorithm.Label)];
}
