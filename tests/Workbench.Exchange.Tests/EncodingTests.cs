using System.Text;
using Workbench.Core.Files;
using Workbench.Exchange.Import;

namespace Workbench.Exchange.Tests;

public sealed class EncodingTests : IDisposable
{
    private const string Header = "algorithm,objective,dimension,error\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(936, "算法", "gbk")]
    [InlineData(949, "차분똠", "euc-kr")]
    [InlineData(1251, "ГА", "windows-1251")]
    [InlineData(1251, "ГА", "CP1251")]
    [InlineData(932, "提案", "shift-jis")]
    [InlineData(1252, "Évolution €", "windows-1252")]
    public void A_code_page_is_read_only_when_it_is_named_and_Unicode_beside_it_stays_so(
        int page,
        string label,
        string name
    )
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page);
        File.WriteAllText(folder.PathOf("a.csv"), $"{Header}{label},f,2,1\n", encoding);
        folder.Write("b.csv", $"{Header}Büche,f,2,1\n");

        var error = Assert.Throws<InputException>(() => Samples.ReadIn(folder.Root)).Errors.Single();

        Assert.Equal((folder.PathOf("a.csv"), 2), (error.File, error.Line));
        Assert.Contains("--encoding", error.Message);
        Assert.Equal([label, "Büche"], Labels(name));
    }

    [Fact]
    public void A_log_takes_the_encoding_too()
    {
        const string Info = "funcId = 1, DIM = 2, Precision = 1e-8, algId = 'Büche'\n%\nf1.dat, 1:9|1.0e+00\n";
        File.WriteAllText(folder.PathOf("f1.info"), Info, Encoding.Latin1);
        folder.Write("f1.dat", "% function evaluation | noise-free fitness - Fopt (0)\n1 2 2 2 2\n9 1 1 1 1\n");

        Assert.Contains("--encoding", Assert.Throws<InputException>(() => Samples.ReadIn(folder.Root)).Message);
        Assert.Equal(["Büche"], Labels("latin1"));
    }

    [Theory]
    [InlineData("klingon")]
    [InlineData("utf-7")]
    [InlineData("12")]
    [InlineData("")]
    public void An_unknown_encoding_is_refused(string name) =>
        Assert.Contains("is unknown", Assert.Throws<InputException>(() => EncodingName.Parse(name)).Message);

    private IEnumerable<string> Labels(string encoding) =>
        ResultImport
            .Read([folder.Root], new() { Encoding = EncodingName.Parse(encoding) })
            .Results.Experiment.Algorithms.Select(algorithm => algorithm.Label);
}
