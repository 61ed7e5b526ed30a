namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>IMODE's choice among three mutations, whose odds follow their mean relative gains.</summary>
internal sealed class OperatorOdds
{
    private readonly double[] odds = [1 / 3.0, 1 / 3.0, 1 / 3.0];
    private readonly double[] gains = new double[3];
    private readonly int[] uses = new int[3];

    /// <returns>0, 1 or 2.</returns>
    public int Choose(RandomSource random)
    {
        var draw = random.Uniform();
        var chosen =
            draw < odds[0] ? 0
            : draw < odds[0] + odds[1] ? 1
            : 2;
        uses[chosen]++;
        return chosen;
    }

    public void Reward(int chosen, Fitness parent, Fitness trial) => gains[chosen] += RelativeGain.Of(parent, trial);

    /// <summary>Ends a generation. As in the authors' code, the limited odds are not scaled to a sum of 1.</summary>
    public void Learn()
    {
        for (var k = 0; k < gains.Length; k++)
            gains[k] /= Math.Max(1, uses[k]);
        var total = gains[0] + gains[1] + gains[2];
        var allGained = !gains.AsSpan().Contains(0) && double.IsFinite(total);
        for (var k = 0; k < odds.Length; k++)
            odds[k] = allGained ? Math.Clamp(gains[k] / total, 0.1, 0.9) : 1 / 3.0;
        Array.Clear(gains);
        Array.Clear(uses);
    }
}
