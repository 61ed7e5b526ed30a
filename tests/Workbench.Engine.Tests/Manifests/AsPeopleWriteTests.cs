using System.Globalization;
using System.Text;
using Workbench.Core.Files;
using Workbench.Describing;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Tests;

public sealed class AsPeopleWriteTests
{
    private const string Manifest = """
        runs: 2
        budget: 100000
        dimensions: [3]
        algorithms:
          - { id: de/rand/1/bin, label: Müller €, parameters: { f: 0.5, repair: midpoint, force-index: false } }
        objectives:
          - { id: shifted/sphere, instances: [1, 2], bounds: [-100, 100] }
        """;

    public static TheoryData<string, bool> Encodings =>
        new()
        {
            { "utf-8", false },
            { "utf-8", true },
            { "utf-16", true },
            { "utf-16BE", true },
        };

    [Theory, MemberData(nameof(Encodings))]
    public void Encoding_and_line_ends_change_nothing(string name, bool mark)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.PathOf("m.yaml"), Encode(Manifest, name, mark));

        Assert.Equal(Plans.Of(Manifest).Digest(), Plans.OfFile(folder.PathOf("m.yaml")).Digest());
        Assert.Equal(
            [
                [1.5, -2],
                [3, 4e-3],
            ],
            Points(Encode("# Müller\n1.5 -2\n\n3 4e-3\n", name, mark))
        );
    }

    [Theory]
    [InlineData("utf-16", 1)]
    [InlineData("utf-16BE", 1)]
    [InlineData("windows-1252", 2)]
    public void Another_encoding_is_refused_at_its_line(string name, int line)
    {
        var expected = new InputError("points", line, TextFile.NotUnicode);
        var bytes = Encode("1 2\n# Müller\n", name, mark: false);

        Assert.Equal([expected], Assert.Throws<InputException>(() => Points(bytes)).Errors);
        Assert.Equal([expected], Assert.Throws<InputException>(() => TextFile.Decode(bytes, "points")).Errors);
    }

    [Theory]
    [InlineData("100000", "1e5")]
    [InlineData("100000", "100_000")]
    [InlineData("[3]", "3")]
    [InlineData("[1, 2]", "[1,2]")]
    [InlineData("[1, 2]", "1-2")]
    [InlineData("[-100, 100]", "[-100,100]")]
    [InlineData("bounds: [-100, 100]", "lower: -100, upper: [100, 100, 100]")]
    [InlineData("runs:", "RUNS:")]
    [InlineData("id: de/rand/1/bin", "ID: DE/RAND/1/BIN")]
    [InlineData("id: shifted/sphere, instances", "Id: SHIFTED/Sphere, INSTANCES")]
    [InlineData("f: 0.5, repair: midpoint, force-index: false", "F: .50, REPAIR: MIDPOINT, FORCE-INDEX: No")]
    public void Other_spellings_change_nothing_in_any_culture(string usual, string other)
    {
        var expected = Plans.Of(Manifest).Digest();
        foreach (var culture in new[] { "en-GB", "de-DE", "cs-CZ", "tr-TR" })
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(expected, Plans.Of(Manifest.Replace(usual, other)).Digest());
        }
    }

    [Fact]
    public void A_file_past_its_limit_is_refused_unread()
    {
        using var file = new MemoryStream(new byte[(1 << 20) + 1]);

        var refusal = Assert.Throws<InputException>(() => TextFile.Read(file, "m.yaml", 1 << 20));

        Assert.Contains("larger than the limit of 1 MB", refusal.Message);
        Assert.Equal(0, file.Position);
    }

    [Fact]
    public void A_file_in_two_encodings_is_refused_at_the_stray_byte()
    {
        byte[] mixed = [.. "name: Müller\nruns: 3\n# caf"u8, 0xE9, .. "\n"u8];

        Assert.Equal(
            3,
            Assert
                .Throws<InputException>(() => TextFile.Read(new MemoryStream(mixed), "m.yaml", 99))
                .Errors.Single()
                .Line
        );
    }

    [Fact]
    public void Compact_json_has_no_decimal_commas() =>
        Assert.Equal(
            2,
            Plans
                .Of(
                    """
                    {"algorithms":{"id":"pso","parameters":{"c1":[1,2]}},
                    "objectives":[{"formula":"x1","lower":[0,0],"upper":[1,1]}]}
                    """
                )
                .Experiment.Algorithms.Count
        );

    [Theory]
    [InlineData("1.5 -2")]
    [InlineData("1.5,-2")]
    [InlineData("  [1.5, -2]  ")]
    [InlineData("1.5\t-2\t")]
    [InlineData("1,5;-2;")]
    [InlineData("1,5\t−2")]
    [InlineData("\"1.5\",\"-2\"")]
    public void A_point_may_be_written_in_many_ways(string line) =>
        Assert.Equal(
            [
                [1.5, -2],
            ],
            Points(Encoding.UTF8.GetBytes(line))
        );

    [Theory]
    [InlineData("1,5 2,5")]
    [InlineData("1,5, 2,5")]
    [InlineData("\"1,5\",\"2,5\"")]
    [InlineData("0.5,\"1,200.5\"")]
    [InlineData("#DIV/0!,2")]
    [InlineData("1 #N/A")]
    [InlineData("1,,2")]
    [InlineData("x1,x2")]
    public void An_ambiguous_point_is_refused(string line) =>
        Assert.Equal(
            2,
            Assert.Throws<InputException>(() => Points(Encoding.UTF8.GetBytes("1 2\n" + line))).Errors.Single().Line
        );

    [Fact]
    public void Random_bytes_give_points_or_a_located_error()
    {
        byte[] alphabet = [.. "0123456789.,;-e \t\r\n\"#["u8, 0, 0xFF, 0xFE, 0xC3];
        var random = new RandomSource(1);
        for (var round = 0; round < 5000; round++)
        {
            var bytes = Enumerable
                .Range(0, random.Index(12))
                .Select(_ => alphabet[random.Index(alphabet.Length)])
                .ToArray();
            var error = Record.Exception(() =>
                Assert.All(Points(bytes).SelectMany(x => x), x => Assert.True(double.IsFinite(x)))
            );
            Assert.True(error is null or InputException { Errors: [{ Line: > 0 }] }, Convert.ToHexString(bytes));
        }
    }

    private static SearchSpace Anywhere => new(new Bounds(1, -1, 1), [], []);

    private static double[][] Points(byte[] bytes) =>
        [
            .. PointReader
                .Read(new MemoryStream(bytes), "points")
                .Select(line => PointReader.PointOf(line, Anywhere, "points")),
        ];

    private static byte[] Encode(string text, string name, bool mark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        return [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))];
    }
}
