using System.Text.RegularExpressions;

namespace Workbench.Cli.Tests;

public sealed class CheckTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("sound", "")]
    [InlineData("faulty/unseeded", "same seed")]
    [InlineData("faulty/static-state", "static state")]
    [InlineData("faulty/unrepaired", "box")]
    [InlineData("faulty/ignores-stop", "stop")]
    [InlineData("faulty/trips-on-nan", "NaN")]
    [InlineData("faulty/needs-two-variables", "one variable")]
    [InlineData("faulty/divides-by-width", "fixed variable")]
    [InlineData("faulty/needs-a-generation", "tiny budget")]
    [InlineData("faulty/blind", "progress")]
    [InlineData("faulty/drawn-to-origin", "centre bias")]
    [InlineData("faulty/drawn-to-bounds", "clustering")]
    [InlineData("slip/one-population", "populations")]
    [InlineData("saboteur", "runs")]
    [InlineData("bowl", "")]
    [InlineData("faulty/drifting", "repeatable")]
    [InlineData("faulty/unattained", "optimum attained")]
    [InlineData("faulty/unattained-anywhere", "optimum attained")]
    [InlineData("faulty/beaten", "optimum unbeaten")]
    [InlineData("faulty/throwing", "runs")]
    [Long]
    public void Each_fault_is_the_first_thing_found_and_comes_with_a_mend(string id, string fault)
    {
        var run = tool.Run("check", id, "--plugins", Tool.TestPlugin("Misbehaving")).Expect(fault == "" ? 0 : 1);

        Assert.Equal(fault, Regex.Match(run.Out, @"FAIL  (\w+(?: \w+)?).*\n +mend: \S").Groups[1].Value);
    }

    [Fact]
    [Slow]
    public void A_loop_that_never_ends_is_a_fault_of_the_stop()
    {
        var dll = Compiler.Build(
            tool.Folder.PathOf("Spin.dll"),
            """
            using Workbench.Sdk;
            [Algorithm("spin")] public class Spin : IAlgorithm { public void Run(Search s) { while (true) { } } }
            """,
            Compiler.Sdk
        );

        Assert.Matches("FAIL  stop +never ended", tool.Run("check", dll, "--timeout=1").Expect(1).Out);
    }

    [Theory]
    [InlineData("gwo")]
    [InlineData("woa")]
    [Long]
    public void The_centre_bias_of_the_wolves_and_the_whales_is_found(string id) =>
        Assert.Contains("FAIL  centre bias", tool.Run("check", id).Expect(1).Out);

    [Fact]
    [Long]
    public void A_restart_that_keeps_the_old_fitness_fails_with_the_parameters_that_switch_it_on()
    {
        tool.Write("ORJso.cs", File.ReadAllText(Repository.PathOf("tests/cases/own-code/stale-fitness/ORJso.cs")));
        tool.Write(
            "m.yaml",
            "plugins: ORJso.cs\nalgorithms: [jso, {id: orjso, parameters: {stall: [0, 50]}}]\nobjectives: sphere"
        );

        var byFile = tool.Run("check", "ORJso.cs").Expect(1).Out;
        var byManifest = tool.Run("check", "m.yaml").Expect(1).Out;

        Assert.Matches("FAIL  members +a member was changed after it was evaluated.*\n +mend: .*restart", byFile);
        Assert.Matches(@"(?s)^orjso \(stall=0\)\n.*ok    members.*orjso \(stall=50\)\n.*FAIL  members", byManifest);
    }

    [Fact]
    [Slow]
    public void A_manifest_gives_a_users_objective_its_parameters()
    {
        const string Members = "[Parameter(\"drift\")] public double Drift { get; init; } int calls;";
        tool.Write("Own.cs", Compiler.Objective("own", "x[0] * x[0] + Drift * calls++", Members));
        tool.Write("m.yaml", "plugins: Own.cs\nalgorithms: jso\nobjectives: {id: own, parameters: {drift: [0, 1]}}");

        var findings = tool.Run("check", "m.yaml").Expect(1).Out;

        Assert.Matches(@"(?s)^own \(drift=0\)\n  ok    repeatable.*own \(drift=1\)\n  FAIL  repeatable", findings);
    }

    [Fact]
    public void A_manifest_with_only_bundled_code_has_nothing_to_check() =>
        Assert.Contains(
            "uses no plugin of yours",
            tool.Run("check", tool.Write("m.yaml", "algorithms: jso\nobjectives: sphere")).Expect(2).Error
        );

    [Fact]
    public void A_file_with_nothing_to_check_is_bad_input() =>
        Assert.Contains(
            "holds no algorithm or objective",
            tool.Run("check", tool.Write("Junk.dll", "junk")).Expect(2).Error
        );

    [Theory]
    [InlineData("de/rand/1/bin")]
    [InlineData("rotated/schwefel")]
    [InlineData("engineering/*")]
    [Long]
    public void Bundled_plugins_are_checked_by_id(string id) =>
        Assert.Contains("No check failed", tool.Run("check", id).Expect(0).Out);
}
