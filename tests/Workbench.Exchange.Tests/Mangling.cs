using System.Text;
using Workbench.Core.Files;
using Workbench.Exchange.Import;

namespace Workbench.Exchange.Tests;

/// <summary>The property of every reader: mangled input gives sound results, or an error that names the file.</summary>
internal static class Mangling
{
    private static readonly byte[][] Pieces =
    [
        .. "\n\"',;:|\t=-.0e()±*\0 \u001B".Select(sign => Encoding.UTF8.GetBytes([sign])),
        .. "nan inf 1e999 99999999999 mean run F1".Split(' ').Select(Encoding.UTF8.GetBytes),
        [0xFF],
        [],
        [],
    ];

    /// <param name="path">Where to write the file.</param>
    /// <param name="whole">Its sound content.</param>
    /// <param name="options">Of the import.</param>
    /// <param name="pack">Wraps the mangled content, so that the damage gets past a checksum.</param>
    /// <param name="keepsLength">Whether to overwrite bytes, since a binary file survives no shift.</param>
    public static void Check(
        string path,
        byte[] whole,
        ImportOptions options,
        Func<byte[], byte[]> pack = null,
        bool keepsLength = false
    )
    {
        var random = new Random(17);
        var accepted = 0;
        const int Rounds = 300;
        for (var round = 0; round < Rounds; round++)
        {
            var bytes = round % 10 == 0 ? whole[..random.Next(whole.Length)] : Mangled(whole, random, keepsLength);
            File.WriteAllBytes(path, pack?.Invoke(bytes) ?? bytes);
            try
            {
                AssertSound(ResultImport.Read([path], options));
                accepted++;
            }
            catch (InputException e)
            {
                Assert.StartsWith(path, e.Errors[^1].File);
            }
        }
        Assert.InRange(accepted, 1, Rounds - 1);
    }

    private static byte[] Mangled(byte[] whole, Random random, bool keepsLength)
    {
        var bytes = whole.ToArray();
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var at = random.Next(bytes.Length);
            if (keepsLength)
                bytes[at] = (byte)random.Next(256);
            else
                bytes = [.. bytes[..at], .. Pieces[random.Next(Pieces.Length)], .. bytes.Skip(at + random.Next(5))];
        }
        return bytes;
    }

    private static void AssertSound(ResultImport import)
    {
        var results = import.Results;
        var quoted = results.Experiment.Quoted ?? [];
        Assert.Distinct(quoted.Select(mean => (mean.Algorithm, mean.Objective, mean.Dimension)));
        Assert.All(quoted, mean => Assert.True(double.IsFinite(mean.Mean) && !(mean.Deviation < 0)));
        Assert.Distinct(results.Trials.Select(trial => trial.Slot));
        foreach (var trial in results.Trials)
        {
            Assert.False(trial.Best is double.NaN || trial.Error is double.NaN or < 0);
            Assert.DoesNotContain(trial.Slot.Algorithm + trial.Slot.Objective, char.IsControl);
            var trace = results.DetailOf(trial).Trace;
            Assert.All(trace.Zip(trace.Skip(1)), pair => Assert.True(pair.First.Evaluations < pair.Second.Evaluations));
        }
    }
}
