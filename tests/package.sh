#!/usr/bin/env bash
# Packs the libraries, uses them from a file-based app outside the checkout, and times Minimize beside 'workbench run'.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
cd "$home"
version=$(sed -n 's:.*<Version>\(.*\)</Version>.*:\1:p' "$checkout/Directory.Build.props")

dotnet build "$checkout/src/Workbench.Cli" -c Release --verbosity quiet
dotnet pack "$checkout/src/Workbench.Notebook" -o packages --verbosity quiet
for project in "$checkout"/src/*/*.csproj; do
  [[ $project == *.Cli.csproj || $project == *.Notebook.csproj ]] || dotnet pack "$project" --no-build -o packages --verbosity quiet
done

# The packages go into a folder of their own, so that an earlier build of this version is not taken for them.
cat >app.cs <<END
#:package Workbench.Notebook@$version
#:property RestoreAdditionalProjectSources=$home/packages
#:property RestorePackagesPath=$home/restored
using Workbench.Notebook;
using Workbench.Sdk;

var best = Optimizer.Minimize(x => x[0] * x[0] + Math.Abs(x[1]), lower: [-5, -5], upper: [5, 5], algorithm: "lshade", budget: 20_000);
Console.WriteLine(best.Value < 1e-8 ? \$"solved: {best}" : throw new Exception(\$"not solved: {best}"));

var results = new Experiment("From a package") { Runs = 5, Budget = 2000 }
    .AddOwnAlgorithm("mine", () => new Mine())
    .AddAlgorithm("jso")
    .AddObjective("bbob/f1", "constraints: [x1 >= 0]")
    .AddOwnObjective("bowl", new ObjectiveFunction(x => x.Sum(xj => xj * xj), [-5, -5], [5, 5]))
    .Run("out");
Console.WriteLine(results.Headline);

var seconds = Enumerable.Range(1, 9).Select(seed =>
{
    var clock = System.Diagnostics.Stopwatch.StartNew();
    Optimizer.Minimize(x => x[0] * x[0] + Math.Abs(x[1]), [-5, -5], [5, 5], "lshade", 2_000_000, seed: seed);
    return clock.Elapsed.TotalSeconds;
});
Console.WriteLine(\$"Minimize, median of 9 runs: {seconds.Order().ElementAt(4):F3} s");

class Mine : IAlgorithm
{
    public void Run(Search search) => search.RandomPopulation(2000);
}
END
dotnet run app.cs -c Release
test -s out/report.pdf
test "$(grep -c ',ok,' out/trials.csv)" = 20

echo '{ runs: 9, budget: 2000000, algorithms: [lshade], objectives: [{ formula: x1*x1 + abs(x2), bounds: [-5, 5] }] }' >m.yaml
dotnet "$checkout/src/Workbench.Cli/bin/Release/net10.0/workbench.dll" run m.yaml --out run --no-report --workers 1 >/dev/null 2>&1
echo "workbench run, median of 9 runs: $(tail -n +2 run/timings.csv | cut -d, -f7 | sort -g | sed -n 5p) s"
