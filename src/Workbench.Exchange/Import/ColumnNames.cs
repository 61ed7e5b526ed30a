using System.Text.RegularExpressions;
using Workbench.Core.Files;

namespace Workbench.Exchange.Import;

/// <summary>The names that people give to columns.</summary>
internal static partial class ColumnNames
{
    // In each list the earlier name wins, if a header has two of them.
    private static readonly Dictionary<ColumnRole, string[]> Names = new Dictionary<ColumnRole, string>
    {
        [ColumnRole.Algorithm] =
            "algorithm algorithmname algo alg method optimizer optimiser solver optimizername optimisername "
            + "algorithms algoname algname algid algorithmid methodname methods",
        [ColumnRole.Objective] =
            "problem function functionname func benchmark objective functionid fid funcid objfname problemname "
            + "problemid functions funcname fname funcno funcnum functionno functionnumber testfunction fun fn prob",
        [ColumnRole.Dimension] = "dimension dimensions dim d dims ndim ndims nvar nvars usefuldimensions",
        [ColumnRole.Instance] = "instance iid instanceid",
        [ColumnRole.Run] =
            "run runid trial repetition rep runno runnumber runnum runindex runidx trialid executionid replicate",
        [ColumnRole.Seed] = "seed randomseed",
        [ColumnRole.Status] = "status",
        [ColumnRole.Evaluations] =
            "evaluations evals fes nfe nfev fe evalcount nfes nevals numevals fevals "
            + "functionevaluations evaluation eval",
        [ColumnRole.Best] =
            "best bestvalue bestfitness bestf besty finalvalue fitness value result bestsofar finalfitness bestfit "
            + "finalbest bestcost bestscore fbest fval objectivevalue metricvalue loss cost score",
        [ColumnRole.Error] = "error finalerror besterror errorsofar finalerr errorval errorvalue besterr err",
        [ColumnRole.Violation] = "violation constraintviolation totalviolation maxviolation",
        [ColumnRole.Feasible] = "feasible isfeasible",
        [ColumnRole.Direction] = "direction sense",
        [ColumnRole.Budget] = "budget maxfes maxfe maxnfe maxevals maxevaluations",
        [ColumnRole.Solved] = "solvedat feterm",
        [ColumnRole.Iteration] = "iteration iter generation gen epoch step",
        [ColumnRole.Percent] = "milestone",
        [ColumnRole.Point] = "individual solution bestsolution bestx x",
        [ColumnRole.Runs] = "runs nruns numruns trials ntrials count",
        [ColumnRole.Metric] = "metricname metric indicatorname indicator",
        [ColumnRole.Setting] = "noise noiselevel rotation",
        [ColumnRole.Variant] = "variant np popsize populationsize",
        [ColumnRole.Ignore] = "rank winner note notes comment time executiontime",
    }.ToDictionary(entry => entry.Key, entry => entry.Value.Split(' '));

    public static string Of(ColumnRole role) => role.ToString().ToLowerInvariant();

    /// <summary>As --rows and --across take it.</summary>
    public static string FlagWord(ColumnRole role) => role == ColumnRole.Progress ? "checkpoint" : Of(role);

    /// <exception cref="InputException">The word names none of the allowed roles.</exception>
    public static ColumnRole RoleCalled(string word, ColumnRole[] allowed, string flag)
    {
        var plain = Plain(word) is "problem" or "function" ? "objective" : Plain(word);
        return Array.FindIndex(allowed, role => plain == Of(role) || plain == FlagWord(role)) is >= 0 and var place
            ? allowed[place]
            : throw new InputException(
                null,
                null,
                $"{flag}: '{word}' is no role; use {string.Join(", ", allowed.Select(FlagWord))}"
            );
    }

    public static string Plain(string name) =>
        string.Concat(LogText.Narrow(name).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <returns>Each column's role; null where it is unknown.</returns>
    public static ColumnRole?[] RolesOf(string[] header, IReadOnlyList<ColumnChoice> choices)
    {
        var plain = Array.ConvertAll(header, Plain);
        var roles = Array.ConvertAll(header, name => choices.LastOrDefault(choice => choice.Names(name))?.Role);
        for (var place = 0; place < roles.Length; place++)
        {
            if (roles[place] == ColumnRole.Progress)
                roles[place] = ProgressRole(plain[place]);
        }

        // What the user calls the result is not displaced by a column that only has such a name.
        var hasResult = roles.Any(role => role is ColumnRole.Best or ColumnRole.Error);
        foreach (var (role, names) in Names)
        {
            var isTaken = roles.Contains(role) || (hasResult && role is ColumnRole.Best or ColumnRole.Error);
            foreach (var place in names.Select(name => Array.IndexOf(plain, name)))
            {
                if (place < 0 || roles[place] is not null)
                    continue;
                roles[place] = !isTaken || role >= ColumnRole.Setting ? role : SecondRole(role);
                isTaken = true;
            }
        }
        return roles;
    }

    public static bool IsResult(string name) =>
        Names[ColumnRole.Best].Contains(Plain(name)) || Names[ColumnRole.Error].Contains(Plain(name));

    public static bool IsOptimum(string name) =>
        Plain(name)
            is "fmin"
                or "fopt"
                or "fstar"
                or "optimum"
                or "optimal"
                or "optimalvalue"
                or "globaloptimum"
                or "globalminimum"
                or "bestknown"
                or "bias";

    /// <summary>Whether its name says that a column tells how a run went, and not how it was set up.</summary>
    public static bool IsOutcome(string name) =>
        (Outcome().IsMatch(Plain(name)) && !Limit().IsMatch(Plain(name)))
        || StatisticName.Of(name) is { NeedsManyRuns: true };

    private static ColumnRole ProgressRole(string name) =>
        Names[ColumnRole.Iteration].Contains(name.TrimEnd('s')) ? ColumnRole.Iteration
        : Names[ColumnRole.Percent].Contains(name) ? ColumnRole.Percent
        : ColumnRole.Evaluations;

    // A second name for the algorithm or the problem may still tell rows apart.
    private static ColumnRole? SecondRole(ColumnRole role) => role <= ColumnRole.Dimension ? null : ColumnRole.Ignore;

    [GeneratedRegex(
        "time|elapsed|seconds|secs|duration|cpu|wall|success|solved|converged|diversity|message|constraints"
            + "|^(date|id|index|key|cause|host|file|path|nit|niter|nans|unnamed[0-9]+|x[0-9]+)$"
    )]
    private static partial Regex Outcome();

    [GeneratedRegex("limit|max|^(time|cpu)budget|timeout")]
    private static partial Regex Limit();
}
