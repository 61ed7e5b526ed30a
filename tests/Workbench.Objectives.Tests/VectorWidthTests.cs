using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Security.Cryptography;
using Workbench.Sdk;

namespace Workbench.Objectives.Tests;

public class VectorWidthTests
{
    private const string OutputVariable = "WORKBENCH_TEST_DIGESTS";

    private static readonly Lazy<string[]> Ours = new(() =>
        [.. FunctionDigests(), .. ConstrainedDigests(), .. LaneMathDigests()]
    );

    /// <summary>Runs again in each child, where it only writes its digests down.</summary>
    [Fact]
    [Slow]
    public async Task Every_value_has_the_same_bits_at_every_vector_width()
    {
        if (Environment.GetEnvironmentVariable(OutputVariable) is { } path)
        {
            var width =
                Vector512.IsHardwareAccelerated ? 512
                : Vector256.IsHardwareAccelerated ? 256
                : Vector128.IsHardwareAccelerated ? 128
                : 0;
            File.WriteAllLines(path, [$"at most {width} bits", .. Ours.Value]);
            return;
        }

        // Optimised from the first call, as a long run's code is; this process compares them with code that mostly is
        // not.
        Assert.Equal(Ours.Value, (await InChild("DOTNET_TieredCompilation"))[1..]);
        var narrow = await InChild("DOTNET_TieredCompilation", "DOTNET_EnableAVX512");
        Assert.Equal([$"at most {(Vector256.IsHardwareAccelerated ? 256 : 128)} bits", .. Ours.Value], narrow);
        var narrowest = await InChild("DOTNET_EnableAVX");
        Assert.Equal(["at most 128 bits", .. Ours.Value], narrowest);
        var scalar = await InChild("DOTNET_EnableHWIntrinsic");
        Assert.Equal(["at most 0 bits", .. Ours.Value], scalar);
    }

    private static async Task<string[]> InChild(params string[] switchedOff)
    {
        using var folder = new TempFolder();
        var self = typeof(VectorWidthTests);
        var start = new ProcessStartInfo(
            Repository.Program("dotnet"),
            [self.Assembly.Location, "-class", self.FullName]
        )
        {
            RedirectStandardOutput = true,
            Environment = { [OutputVariable] = folder.PathOf("digests") },
        };
        foreach (var variable in switchedOff)
            start.Environment[variable] = "0";

        using var child = Process.Start(start);
        var log = await child.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await child.WaitForExitAsync(TestContext.Current.CancellationToken);
        Assert.True(child.ExitCode == 0, log);
        return File.ReadAllLines(folder.PathOf("digests"));
    }

    private static IEnumerable<string> FunctionDigests()
    {
        using var folder = new TempFolder();
        var random = new RandomSource(1);
        foreach (var id in Catalogue.Ids)
        {
            // With 19 rows a matrix goes through each of its kernels.
            var isCec = Catalogue.AttributeOf(id).DataVariable is not null;
            var objective = Catalogue.Create(isCec ? MadeUpCecData.Write(folder, id, 10) : new(id, 19));
            double[][] points =
            [
                .. new[] { 0, 1e-12, 1e-6, 1e-3, 0.1, 0.3, 0.5, 2 }.Select(share =>
                    objective.NearOptimum(share, random)
                ),
            ];
            yield return Digest(
                id,
                [.. objective.EvaluateBatch(points), objective.Evaluate(points[5]), objective.Optimum.Value]
            );
        }
    }

    private static IEnumerable<string> ConstrainedDigests()
    {
        var random = new RandomSource(3);
        foreach (
            var id in Catalogue.AllIds.Except(Catalogue.Ids).Where(id => Catalogue.AttributeOf(id).DataVariable is null)
        )
        {
            var problem = Catalogue.CreateFixed(id);
            var x = problem.Bounds.Inside(random);
            yield return Digest(id, [problem.Evaluate(x), .. problem.ConstraintsAt(x)]);
        }
    }

    private static IEnumerable<string> LaneMathDigests()
    {
        Func<Lanes, Lanes>[] functions =
        [
            LaneMath.Exp,
            LaneMath.ExpM1,
            LaneMath.Log,
            LaneMath.Sin,
            LaneMath.Cos,
            LaneMath.SinPi,
            LaneMath.CosPi,
            LaneMath.SinPiSquared,
            LaneMath.Round,
            x => LaneMath.Pow(x, -3),
            x => LaneMath.Pow(1.7, x),
        ];
        var random = new RandomSource(2);
        double[] numbers =
        [
            0,
            -0.0,
            0.5,
            -2.5,
            double.Epsilon,
            double.PositiveInfinity,
            double.NegativeInfinity,
            double.NaN,
            .. Enumerable.Range(0, 400).Select(_ => random.Uniform(-750, 750)),
            .. Enumerable.Range(0, 400).Select(_ => BitConverter.UInt64BitsToDouble(random.NextBits())),
        ];
        return functions.Select(
            (function, k) =>
                Digest(
                    $"LaneMath {k}",
                    [
                        .. numbers
                            .Chunk(Lanes.Count)
                            .Select(x => function(Lanes.Load(x)))
                            .SelectMany(y => Enumerable.Range(0, Lanes.Count).Select(i => y[i])),
                    ]
                )
        );
    }

    // IEEE 754 leaves the sign and payload of a NaN open.
    private static string Digest(string name, double[] values)
    {
        double[] canonical = [.. values.Select(x => double.IsNaN(x) ? double.NaN : x)];
        return $"{name} {Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes<double>(canonical)))}";
    }
}
