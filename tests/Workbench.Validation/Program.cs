using System.CommandLine;
using System.ComponentModel;
using Workbench.Validation;

var root = AppContext.BaseDirectory;
while (!File.Exists(Path.Combine(root, "Workbench.slnx")))
    root = Path.GetFullPath(Path.Combine(root, ".."));

Dictionary<string, Func<string, ToolRuns, Suite>> suites = new()
{
    ["classic"] = (published, runs) => ClassicSuite.Compare(published, runs.Of),
    ["cec2017"] = (published, runs) => CecSuite.Compare(published, runs.Of),
    ["bbob"] = (published, runs) => BbobSuite.Compare(published, runs.Of),
    ["champion-runs"] = (published, runs) => ChampionRunsSuite.Compare(Champions(published), runs.Of),
    ["champion-tables"] = (published, runs) => ChampionMeansSuite.Compare(Champions(published), published, runs.Of),
    ["popular"] = (published, runs) => RivalsSuite.Popular(Rivals(published), runs.Of),
    ["cec2020"] = (published, runs) => RivalsSuite.Entries(Rivals(published), runs),
};
var only = new Option<string>("--only") { Description = "one suite instead of all" }.AcceptOnlyFromAmong([
    .. suites.Keys,
]);
var tool = new Option<string>("--tool")
{
    Description = "a published workbench to run, instead of publishing this checkout",
};
var output = Folder("--out", "where the runs are kept", "reports/validation");
var reference = Folder(
    "--reference",
    "the folder that holds published/, champions/ and each CEC suite's input_data/",
    "../shared/reference"
);
var update = new Option<bool>("--update-docs") { Description = "rewrite the results in docs/validation.md" };

var command = new RootCommand("Runs experiments/validation and sets our figures beside the published ones.")
{
    only,
    tool,
    output,
    reference,
    update,
};
command.SetAction(options =>
{
    try
    {
        return Validate(options);
    }
    catch (Exception e) when (e is IOException or Win32Exception)
    {
        Console.Error.WriteLine($"error: {e.Message}");
        return 2;
    }
});
return command.Parse(args).Invoke();

int Validate(ParseResult options)
{
    var folder = Path.GetFullPath(options.GetRequiredValue(output));
    var data = Path.GetFullPath(options.GetRequiredValue(reference));
    var published = Path.Combine(data, "published");
    var chosen = options.GetValue(only);
    if (!Directory.Exists(published))
        throw new IOException($"{published} is missing; name the folder of reference data with --reference");

    var workbench = options.GetValue(tool) ?? ToolRuns.Publish(root, Path.Combine(folder, "tool"));
    var runs = new ToolRuns(root, workbench, folder, data);
    var results = suites
        .Where(suite => chosen is null || suite.Key == chosen)
        .Select(suite => suite.Value(published, runs))
        .ToList();
    Console.Write(string.Join('\n', results.Select(suite => suite.Markdown(all: true))));

    if (options.GetValue(update))
        ResultsPage.Update(Path.Combine(root, "docs", "validation.md"), results);
    return results.TrueForAll(suite => suite.Passes) ? 0 : 1;
}

static string Champions(string published) => Path.Combine(published, "..", "champions");

static string Rivals(string published) => Path.Combine(published, "..", "rivals");

Option<string> Folder(string name, string description, string fromRoot) =>
    new(name) { Description = description, DefaultValueFactory = _ => Path.GetFullPath(Path.Combine(root, fromRoot)) };
