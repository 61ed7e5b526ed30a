using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Store;

namespace Workbench.Verifying;

/// <summary>Finds how one instance of a user's objective behaves, and whether that is how it behaved before.</summary>
internal sealed class ObjectiveJudge(PlannedInstance problem, Asker asker)
{
    private readonly Asking asking = problem.Asking!;

    /// <summary>
    /// Asks the far points. The first comes twice in a row to show noise, and again last to show a memory.
    /// </summary>
    public CodeVersion NewVersion()
    {
        var far = asking.FarPoints;
        var (answers, hadSpare) = asker.Ask(problem, [far[0], far[0], far[1], far[2], far[0]]);
        var tolerance = new Tolerance { Relative = asking.Repeatability }.SizedBy(answers);
        var version = Blank(Planner.Machine) with { Answers = answers, Tolerance = tolerance, Conduct = new() };
        if (!tolerance.Agree(answers[0].Values, answers[1].Values) || (hadSpare && answers[0].Values.Length == 0))
            return Diagnose(version, far[0]).Version;
        if (hadSpare && answers.Exists(answer => answer.Values.Length == 0))
            return version with { Conduct = new() { IsOutOfStep = true } };
        return version with { Conduct = new() { Remembers = !tolerance.Agree(answers[0].Values, answers[^1].Values) } };
    }

    /// <summary>A version for trials of which nothing is known but where they ran.</summary>
    public CodeVersion Blank(string platform) =>
        new()
        {
            Subject = problem.Fingerprint,
            Platform = platform,
            Conduct = new() { IsUnchecked = true },
        };

    /// <summary>The version with answers at a best point and near it, where a small edit to a model shows.</summary>
    public CodeVersion WithPointsNear(CodeVersion version, double[] best)
    {
        if (!LacksNearPoints(version))
            return version;
        var (fresh, _) = asker.Ask(
            problem,
            [.. version.Answers.Select(answer => answer.Point), best, asking.Near(best)]
        );
        var judged = Judge(version, fresh);
        return judged is { IsCurrent: true, Conduct: { IsUnchecked: false, IsNoisy: false } }
            ? judged with
            {
                Answers = fresh,
            }
            : judged;
    }

    /// <summary>Asks its points again, and gives it back as outdated, unchecked, noisy or confirmed.</summary>
    public CodeVersion Judge(CodeVersion version) => Judge(version, AskAgain(version));

    /// <summary>Asks a point twice in one process and once in another, which tells noise from all else.</summary>
    /// <returns>The version, with any noise or fault that this shows; and the answer of a fresh process.</returns>
    public (CodeVersion Version, double[] Fresh) Diagnose(CodeVersion version, double[] point)
    {
        var (twice, hadSpare) = asker.Ask(problem, [point, point], elsewhere: true);
        var (once, _) = asker.Ask(problem, [point], elsewhere: true);
        var isSeeded = version.Tolerance.Agree(twice[0].Values, once[0].Values);
        var isSteady = isSeeded && version.Tolerance.Agree(twice[0].Values, twice[1].Values);
        if (hadSpare && (!isSteady || twice[1].Values.Length == 0))
            return (version with { Conduct = new() { IsOutOfStep = true } }, []);
        if (isSteady)
            return (version, once[0].Values);

        var other = point.SequenceEqual(asking.FarPoints[0]) ? asking.FarPoints[1] : point;
        var (answers, _) = asker.Ask(problem, Repeated([asking.FarPoints[0], other]));
        var conduct = new Conduct
        {
            IsNoisy = true,
            Remembers = isSeeded,
            IsUnseeded = !isSeeded,
        };
        return (version with { Answers = answers, Conduct = conduct }, []);
    }

    /// <summary>Whether the objective would give these answers today, or at least none that contradicts them.</summary>
    public bool Upholds(List<PointAnswer> held, CodeVersion version)
    {
        var points = held.ConvertAll(answer => answer.Point);
        if (version.Conduct.IsUnseeded)
            return !version.Tolerance.IsShifted(held, asker.Ask(problem, Repeated(points)).Answers);
        var (fresh, _) = asker.Ask(problem, points);
        return IsSilent(fresh) || version.Tolerance.FirstMismatch(held, fresh) is null;
    }

    private static List<double[]> Repeated(IEnumerable<double[]> points) =>
        [.. points.SelectMany(point => Enumerable.Repeat(point, Tolerance.Repeats))];

    // A simulator without its licence may also print NaN for everything.
    private static bool IsSilent(IEnumerable<PointAnswer> answers) =>
        answers.All(answer => answer.Values is [] or [double.NaN, ..]);

    private bool LacksNearPoints(CodeVersion version) =>
        version is { IsCurrent: true, Conduct: { IsNoisy: false, IsOutOfStep: false } }
        && version.Answers.All(answer => asking.FarPoints.Any(answer.Point.SequenceEqual));

    private List<PointAnswer> AskAgain(CodeVersion version) =>
        asker.Ask(problem, [.. version.Answers.Select(answer => answer.Point)]).Answers;

    private CodeVersion Judge(CodeVersion held, List<PointAnswer> fresh)
    {
        var version = held with
        {
            Judged = DateTime.UtcNow,
            Tolerance = held.Tolerance with { Relative = asking.Repeatability },
            Conduct = held.Conduct with { IsUnchecked = false },
        };
        var tolerance = version.Tolerance;
        if (fresh.TrueForAll(answer => answer.Values is []) || (IsSilent(fresh) && !IsSilent(held.Answers)))
            return Unchecked(version);
        if (tolerance.FirstMismatch(held.Answers, fresh) is not { } point)
            return version with { IsCurrent = true };

        if (held.Conduct.IsNoisy)
        {
            // Noise alone seldom looks like a shift, and hardly ever twice.
            var isShifted =
                tolerance.IsShifted(held.Answers, fresh) && tolerance.IsShifted(held.Answers, AskAgain(held));
            return isShifted ? Changed(version) : version with { IsCurrent = true };
        }
        var (diagnosed, _) = Diagnose(version, point);
        var isOnlyNoise = diagnosed.Conduct.IsNoisy && !tolerance.IsShifted(held.Answers, diagnosed.Answers);
        return isOnlyNoise ? diagnosed : Changed(version);
    }

    private static CodeVersion Unchecked(CodeVersion version) =>
        version with
        {
            Conduct = version.Conduct with { IsUnchecked = true },
        };

    // Another system's libraries may round otherwise, so that is no proof of an edit.
    private static CodeVersion Changed(CodeVersion version) =>
        version.Platform == Planner.Machine ? version with { IsCurrent = false } : Unchecked(version);
}
