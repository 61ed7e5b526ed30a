using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>
/// A power network of f34 to f43. Each bus, counted from 1, has a voltage V, a power S that is fed into it, and a
/// current I. The buses from <see cref="First"/> on must balance their currents.
/// </summary>
internal sealed class Network
{
    private readonly (int Bus, int Other, Phasor Admittance)[] admittances;

    /// <param name="context">Has the folder of the tables.</param>
    /// <param name="name">What their names start with.</param>
    /// <param name="buses">How many there are.</param>
    /// <param name="first">The first whose current must balance.</param>
    /// <param name="loadColumns">How many numbers describe a load.</param>
    public Network(ObjectiveContext context, string name, int buses, int first, int loadColumns = 1)
    {
        var g = RealWorldData.Read(context, $"{name}_G", buses, buses);
        var b = RealWorldData.Read(context, $"{name}_B", buses, buses);
        var all = Enumerable.Range(1, buses);
        admittances =
        [
            .. all.SelectMany(_ => all, (k, m) => (k, m, Y: new Phasor(g[k, m], b[k, m]))).Where(entry => entry.Y != 0),
        ];
        P = RealWorldData.Read(context, $"{name}_P", buses, loadColumns);
        Q = RealWorldData.Read(context, $"{name}_Q", buses, loadColumns);
        Buses = buses;
        First = first;
        V = new Phasor[buses + 1];
        S = new Phasor[buses + 1];
        I = new Phasor[buses + 1];
        V[1] = 1;
    }

    public int Buses { get; }
    public int First { get; }

    /// <summary>The active loads.</summary>
    public Table P { get; }

    /// <summary>The reactive loads.</summary>
    public Table Q { get; }
    public Phasor[] V { get; }
    public Phasor[] S { get; }
    public Phasor[] I { get; }

    /// <summary>The power that is fed in at bus 1.</summary>
    public Phasor Slack => V[1] * I[1].Conjugate;

    public Phasor FedIn
    {
        get
        {
            Phasor sum = 0;
            foreach (var power in S.AsSpan(First))
                sum += power;
            return sum;
        }
    }

    public Phasor Loss => Slack + FedIn;

    private int Balanced => Buses - First + 1;

    /// <summary>The feeder of 38 buses, whose last five have generators.</summary>
    public static Network Feeder(ObjectiveContext context, int first) =>
        new(context, "PS2", buses: 38, first, loadColumns: 6);

    /// <summary>That of a feeder's bus, which depends on its voltage.</summary>
    public Phasor Load(int k) =>
        new(
            P[k, 1] * ScalarMath.Pow(V[k].Abs / P[k, 5], P[k, 6]),
            Q[k, 1] * ScalarMath.Pow(V[k].Abs / Q[k, 5], Q[k, 6])
        );

    /// <summary>
    /// The variables start with the voltages' real parts from this bus on, and then their imaginary parts.
    /// </summary>
    public void SetVoltages(Variables<double> x, int from)
    {
        var count = Buses - from + 1;
        for (var r = 1; r <= count; r++)
            V[from - 1 + r] = new(x[r], x[count + r]);
    }

    /// <summary>
    /// Where the powers are variables too, after the voltages. It sets the equalities of the currents.
    /// </summary>
    public void SetVoltagesAndPowers(Variables<double> x, Constraints h)
    {
        SetVoltages(x, First);
        for (var r = 1; r <= Balanced; r++)
            S[First - 1 + r] = new(x[2 * Balanced + r], x[3 * Balanced + r]);
        FindCurrents();
        BalanceCurrents(h);
    }

    public void FindCurrents()
    {
        Array.Clear(I);
        foreach (var (bus, other, admittance) in admittances)
            I[bus] += admittance * V[other];
    }

    public void BalanceCurrents(Constraints h)
    {
        for (var k = First; k <= Buses; k++)
        {
            var excess = I[k] - (S[k] / V[k]).Conjugate;
            h[k - First + 1] = excess.Re;
            h[Balanced + k - First + 1] = excess.Im;
        }
    }

    /// <summary>Asks that bus k feed in this power.</summary>
    public void BalancePower(Constraints h, int k, Phasor net)
    {
        h[2 * Balanced + k - First + 1] = (S[k] - net).Re;
        h[3 * Balanced + k - First + 1] = (S[k] - net).Im;
    }

    /// <summary>The sum of the squares by which the powers miss those of the currents.</summary>
    public double Mismatch()
    {
        var sum = 0.0;
        for (var k = First; k <= Buses; k++)
            sum += (S[k] - V[k] * I[k].Conjugate).AbsSquared;
        return sum;
    }

    /// <summary>
    /// The output at bus k: the mth variable after the offset if it is the mth generator, and else 0.
    /// </summary>
    public static double Output(Variables<double> x, int offset, ReadOnlySpan<int> generators, int k) =>
        generators.IndexOf(k) is >= 0 and var m ? x[offset + m + 1] : 0;
}
