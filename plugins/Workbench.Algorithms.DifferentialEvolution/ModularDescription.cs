using static System.FormattableString;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// A design of modular DE in words, with the source of each part. Its numbers are among its parameters.
/// </summary>
internal sealed class ModularDescription(ModularDe design)
{
    private const string De = "Storn and Price 1997";
    private const string Jde = "Brest et al. 2006";
    private const string Jade = "Zhang and Sanderson 2009";
    private const string Shade = "Tanabe and Fukunaga 2013";
    private const string LShade = "Tanabe and Fukunaga 2014";
    private const string Jso = "Brest, Sepesy Maučec and Bošković 2017";
    private const string J2020 = "Brest, Sepesy Maučec and Bošković 2020";
    private const string NlShadeRsp = "Stanovov, Akhmedova and Semenkin 2021";
    private const string LSrtde = "Stanovov and Semenkin 2024";
    private const string Code = "Wang, Cai and Zhang 2011";

    public IEnumerable<ModularPart> Parts()
    {
        ModularPart?[] all =
        [
            Start(),
            Size(),
            Mutant(),
            PBestShare(),
            design.IsWeighted ? new("That move has the factor 0.7F at first, then 0.8F, and then 1.2F.", Jso) : null,
            Pressure(),
            ArchiveOfParents(),
            UseOfArchive(),
            Recombination(),
            .. Controls(),
            design.SortsCr ? new("Better members get the smaller rates.", NlShadeRsp) : null,
            design.LimitsEarly ? new("Early in the run, F has an upper limit and CR a lower one.", Jso) : null,
            WayBack(),
            Survival(),
            Restart(),
        ];
        return all.OfType<ModularPart>();
    }

    private ModularPart Start() =>
        design.Start switch
        {
            StartPart.Lhs => new("It starts from a Latin hypercube.", "McKay, Beckman and Conover 1979"),
            StartPart.Halton => new("It starts from a scrambled Halton sequence.", "Halton 1960"),
            StartPart.Opposition => new(
                "It starts from the better half of some uniform points and their opposites.",
                "Rahnamayan, Tizhoosh and Salama 2008"
            ),
            _ => new("It starts from uniform points."),
        };

    private ModularPart Size() =>
        design.Schedule switch
        {
            SizePart.Linear => new(Invariant($"The population shrinks linearly to {design.LastSize} members."), LShade),
            SizePart.NonLinear => new(
                Invariant($"The population shrinks non-linearly to {design.LastSize} members."),
                NlShadeRsp
            ),
            _ => new("The population keeps its size."),
        };

    private ModularPart Mutant()
    {
        var origin = design.Base switch
        {
            BasePart.Best => "the best member",
            BasePart.Target => "its target",
            BasePart.ScaledRand => "F times a random member, which favours the origin",
            _ => "a random member",
        };
        var move = design.Reference switch
        {
            ReferencePart.Best => "moves towards the best member, ",
            ReferencePart.Rand => "moves towards a random member, ",
            ReferencePart.PBest => "moves towards a p-best member, ",
            _ => "",
        };
        var differences = design.Differences == 1 ? "one difference" : "two differences";
        var source = design.Reference == ReferencePart.PBest ? Jade : De;
        return new(
            $"A mutant starts from {origin}, {move}and adds {differences}.",
            design.Base == BasePart.ScaledRand ? $"{source}; Sallam et al. 2020" : source
        )
        {
            DrawnToOrigin = design.Base == BasePart.ScaledRand,
        };
    }

    private ModularPart? PBestShare() =>
        design.PRule switch
        {
            PBestRule.Random => new("Each trial draws its own share of p-best members.", Shade),
            PBestRule.Falling => new("The share of p-best members falls to half over the run.", Jso),
            _ => null,
        };

    private ModularPart? Pressure() =>
        design.Pressure switch
        {
            PressurePart.Rank => new("The added donor of a difference is chosen by its rank.", LSrtde),
            PressurePart.Ordered => new("A difference points to the better of its donors.", "Tao et al. 2026"),
            _ => null,
        };

    private ModularPart? ArchiveOfParents() =>
        design.ArchiveBy switch
        {
            ArchivePart.Trimmed => new("Beaten parents join an archive of donors, which is trimmed at random.", Jade),
            ArchivePart.Overwritten => new("Beaten parents overwrite random entries of an archive of donors.", LShade),
            _ => null,
        };

    private ModularPart? UseOfArchive() =>
        design.ArchiveUse switch
        {
            ArchiveUse.Half => new("Half of the trials draw on it.", "Stanovov, Akhmedova and Semenkin 2022"),
            ArchiveUse.Learned => new("The odds of drawing on it follow the gains.", NlShadeRsp),
            _ => null,
        };

    private ModularPart Recombination() =>
        design.CrossBy switch
        {
            CrossoverPart.Exp => new("Crossover is exponential.", De),
            CrossoverPart.None => new("There is no crossover."),
            CrossoverPart.Eigen => new(
                Invariant($"Crossover is binomial, in {design.EigenChance * 100:0}% of the generations along the ")
                    + "principal axes of the best members.",
                "Bujok and Kolenovsky 2022"
            ),
            CrossoverPart.GoodMember => new(
                "Crossover is binomial, with one of the best 15% in place of the target.",
                "Islam et al. 2012"
            ),
            _ => new("Crossover is binomial.", De),
        };

    private IEnumerable<ModularPart> Controls()
    {
        yield return Control("F", design.FBy, "from 0.4 to 1");
        if (design.CrossBy != CrossoverPart.None)
            yield return Control("CR", Enum.Parse<FControl>(design.CrBy.ToString()), "from 0 to 1");
    }

    private ModularPart Control(string name, FControl control, string range) =>
        control switch
        {
            FControl.Dither => new($"{name} is drawn uniformly {range}."),
            FControl.Pool => new($"{name} is drawn from a pool of three settings.", Code),
            FControl.Inherited => new($"{name} is inherited, and now and then drawn anew.", Jde),
            FControl.RunningMean => new($"{name} is drawn round a running mean of its successful values.", Jade),
            FControl.Memory => new(
                $"{name} is drawn round a memory of its successful values.",
                design.MemoryRule switch
                {
                    MemoryRule.Shade => Shade,
                    MemoryRule.Jso => Jso,
                    _ => LShade,
                }
            ),
            FControl.SuccessRate => new($"{name} follows the share of successful trials.", LSrtde),
            _ => new($"{name} is fixed."),
        };

    private ModularPart WayBack() =>
        design.RepairBy switch
        {
            RepairPart.Midpoint => new("A coordinate outside the box goes halfway from its target to the bound.", Jade),
            RepairPart.Resample => new("A coordinate outside the box is drawn anew.", "Qin, Huang and Suganthan 2009"),
            RepairPart.Reflect => new("A coordinate outside the box is reflected once.", Code),
            RepairPart.Fold => new("A coordinate outside the box is reflected until it is inside."),
            RepairPart.Wrap => new("A coordinate outside the box re-enters from the opposite bound.", J2020),
            RepairPart.NearBound => new(
                "A coordinate outside the box is placed near its bound.",
                "Gurrola-Ramos, Hernández-Aguirre and Dalmau-Cedeño 2020"
            ),
            RepairPart.Rebuild => new(
                "A trial outside the box is built again, up to 100 times.",
                "Stanovov, Akhmedova and Semenkin 2022"
            ),
            _ => new("A coordinate outside the box is clipped.", Jde),
        };

    private ModularPart Survival() =>
        design.SelectBy switch
        {
            SelectionPart.Strict => new("A trial replaces its target if it is better."),
            SelectionPart.Plus => new("The best of the parents and the trials together survive."),
            SelectionPart.InPlace => new(
                "A trial that is no worse replaces its target at once.",
                "Babu and Angira 2006"
            ),
            SelectionPart.Crowding => new(
                "A trial replaces the member that is nearest to it, unless it is worse.",
                J2020
            ),
            _ => new("A trial replaces its target unless it is worse."),
        };

    private ModularPart? Restart()
    {
        var who = design.KeepsBest ? "All members but the best are" : "All members are";
        return design.RestartBy switch
        {
            RestartPart.Collapse => new($"{who} drawn anew when their values agree.", J2020),
            RestartPart.Stagnation => new($"{who} drawn anew when the best has stagnated.", J2020),
            _ => null,
        };
    }
}
