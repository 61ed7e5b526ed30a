using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Reporting.Content;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Html;
using Workbench.Reporting.Plotting;
using Workbench.Viewing;

namespace Workbench.Exploring;

/// <summary>
/// The form beside the results, with which the user chooses a view. Its names are the keys of the address.
/// </summary>
internal sealed class Controls
{
    private static readonly int[] Percents = [1, 2, 3, 5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 75, 80, 90];

    private readonly Address address;
    private readonly Experiment experiment;
    private readonly PrintedNames names;
    private readonly View view;
    private readonly HtmlBlocks pictures = new((_, _) => null, "swatch");
    private int inputs;

    /// <param name="address">The page's.</param>
    /// <param name="experiment">All that there is to choose from.</param>
    /// <param name="view">What is chosen.</param>
    public Controls(Address address, Experiment experiment, View view)
    {
        this.address = address;
        this.experiment = StyleSlots.Settled(experiment);
        this.view = view;
        names = new PrintedNames(this.experiment);
    }

    /// <exception cref="InputException">The view names what the experiment lacks.</exception>
    public Markup OfOverview()
    {
        var choice = new AlgorithmChoice(experiment, view.MembersOf, view.Blame);
        var all = AlgorithmChoice.All(experiment).FindAll(algorithm => algorithm.Ablated is null);
        var chosen = address.Algorithms is []
            ? []
            : choice.Among(view.Algorithms).FindAll(algorithm => algorithm.Ablated is null);
        var labels = chosen.ConvertAll(algorithm => algorithm.Label);
        var candidate = chosen is [] ? null : choice.Candidate(view.Candidate, chosen);
        (string, string)[] leader = labels.Contains(experiment.Candidate!) ? [] : [("", "None")];
        var candidates = Select(
            "candidate",
            "Candidate",
            [.. leader, .. labels.Select(label => (label, names[label]))],
            candidate ?? ""
        );
        var algorithms = all.Select(algorithm =>
            Check("algorithms", algorithm.Label, labels.Contains(algorithm.Label), NameOf(algorithm, null))
        );
        return $"{candidates}{Budget()}{Dimensions()}{List("algorithms", "Algorithms", $"{algorithms}")}{Problems()}";
    }

    /// <param name="screen">That of a problem.</param>
    /// <param name="styles">Those of the curves that it has.</param>
    public Markup OfProblem(View? screen, AlgorithmStyles? styles)
    {
        var choice = new ProblemChoice(experiment, view.Blame);
        var objective = screen?.Objectives[0] ?? address.Problem!;
        var forms = choice.Among([objective], []);
        var objectives = choice.Among(view.Objectives, []).Concat(forms).DistinctBy(problem => problem.PlainObjective);
        var problems = Select(
            "problem",
            "Problem",
            [.. objectives.Select(problem => (problem.PlainObjective, names[problem]))],
            objective
        );
        var dimensions = forms.Select(problem => Numbers.Format(problem.Dimension)).Distinct().ToList();
        var shown = screen is null ? address.Dimension : Numbers.Format(screen.Dimensions[0]);
        var dimension = Select("dimension", "Dimension", dimensions.ConvertAll(each => (each, $"{each}-D")), shown);
        var curves = experiment
            .Algorithms.OrderBy(algorithm => PlaceOf(Relatives.OwnerOf(algorithm) ?? algorithm.Label))
            .Select(algorithm =>
                Check(
                    "curves",
                    algorithm.Label,
                    screen?.Algorithms.Contains(algorithm.Label) == true,
                    NameOf(algorithm, styles)
                )
            );
        var algorithms = List("curves", "Algorithms", $"{curves}");
        return $"{problems}{Markup.If(dimensions.Count > 1, dimension)}{Budget()}{algorithms}";

        int PlaceOf(string label) => experiment.Algorithms.TakeWhile(algorithm => algorithm.Label != label).Count();
    }

    private Markup NameOf(AlgorithmRecord algorithm, AlgorithmStyles? styles)
    {
        var style = styles?.Find(algorithm.Label)
            ?? (algorithm.Style is { } slot ? SeriesStyle.Nth(slot).In(algorithm.Color) : null);
        var swatch = pictures.Picture(16, (canvas, box) =>
            style?.DrawSwatch(canvas, box.Left, box.Centre.Y, box.Width)
        );
        return $"{swatch}<span>{names[algorithm.Label]}</span>";
    }

    private Markup Budget()
    {
        // Each of several budgets has runs of its own, and those cannot be cut.
        if (experiment.Problems.Any(problem => problem.Step is not null))
            return Markup.Empty;

        List<(string Value, string Title)> points =
        [
            ("", "The end of the runs"),
            .. Percents.Reverse().Select(percent => ($"{percent}%", $"{percent}% of the budget")),
        ];
        if (address.At is { } typed && !points.Exists(point => point.Value == typed))
            points.Add((typed, typed));
        return Select("at", "Judge the runs at", points, address.At ?? "");
    }

    private Markup Dimensions()
    {
        var all = experiment.Problems.Select(problem => problem.Dimension).Distinct().Order().ToList();
        var checks = all.Select(dimension =>
            Check(
                "dimensions",
                Numbers.Format(dimension),
                address.Dimensions is null || view.Dimensions.Contains(dimension),
                $"{dimension}-D"
            )
        );
        return Markup.If(all.Count > 1, List("dimensions", "Dimensions", $"""<div class="chips">{checks}</div>"""));
    }

    private Markup Problems()
    {
        var chosen = address.Objectives is []
            ? []
            : new ProblemChoice(experiment, view.Blame).Among(view.Objectives, []);
        var labels = chosen.Select(problem => problem.PlainObjective).ToHashSet();
        var groups = experiment
            .Problems.DistinctBy(problem => problem.PlainObjective)
            .GroupBy(problem => problem.Group)
            .ToList();
        return List("objectives", "Problems", $"{groups.Select(Group)}");

        Markup Group(IGrouping<string?, ProblemRecord> group)
        {
            var checks = group
                .Select(problem =>
                    Check(
                        "objectives",
                        problem.PlainObjective,
                        labels.Contains(problem.PlainObjective),
                        $"{names[problem]}"
                    )
                )
                .ToList();
            Markup box = $"""<input type="checkbox" id="{NextId()}" data-group="group:{group.Key}">""";
            var head = Markup.If(
                group.Key is not null && groups.Count > 1,
                $"""<label class="whole">{box}{group.Key}</label>"""
            );
            return $"""<div class="group">{head}<div class="chips">{checks}</div></div>""";
        }
    }

    private static Markup List(string key, string title, Markup checks) =>
        $"""
            <fieldset data-list="{key}">
            <legend>{title}</legend>
            <span class="every">
            <button type="button" id="all-{key}" data-check="all" aria-label="All {title}">all</button>
            <button type="button" id="no-{key}" data-check="none" aria-label="No {title}">none</button>
            </span>
            <div class="checks" id="list-{key}">{checks}</div>
            </fieldset>
            """;

    private Markup Check(string key, string value, bool isChecked, Markup title) =>
        $"""
            <label><input type="checkbox" id="{NextId()}" name="{key}" value="{value}"
            {(isChecked ? "checked" : "")}>{title}</label>
            """;

    private static Markup Select(
        string key,
        string title,
        IReadOnlyList<(string Value, string Title)> options,
        string? chosen
    )
    {
        var items =
            from option in options
            let state = option.Value == chosen ? " selected" : ""
            select Markup.Of($"""<option value="{option.Value}"{state}>{option.Title}</option>""");
        return $"""<label class="field">{title}<select id="{key}" name="{key}">{items}</select></label>""";
    }

    // The same input has the same id in the next view, and so keeps the focus.
    private string NextId()
    {
        inputs++;
        return $"input{Numbers.Format(inputs)}";
    }
}
