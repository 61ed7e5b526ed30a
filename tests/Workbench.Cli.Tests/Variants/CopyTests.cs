using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Engine.Plugins.Sources;
using Workbench.Scaffolding.Copying;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Cli.Tests.Variants;

public sealed class CopyTests
{
    private static readonly Catalogue Bundled = new CatalogueLoader(Path.Combine(Tool.Home, "plugins")).Load([]);

    [Fact]
    [Long]
    public void Every_bundled_algorithms_copy_evaluates_the_same_points_and_claims_nothing()
    {
        Assert.True(Bundled.Algorithms.Count > 70);
        Assert.All(Bundled.Algorithms, original =>
        {
            var code = AlgorithmCopy.Write(original, "Mine", "mine");
            var type = Assert.Single(Assembly.Load(SourceCompiler.Compile(code, "Mine.cs")).GetTypes(), IsDeclared);
            var copy = new AlgorithmType("mine", type, type.GetCustomAttribute<AlgorithmAttribute>(), original.Plugin);

            Assert.Equal(Described(original), Described(copy));
            foreach (var settings in SettingsToTry(original))
                Assert.True(Points(original, settings).SequenceEqual(Points(copy, settings)), original.Id);

            Assert.Equal(("mine", null), (copy.Declared.Id, copy.Declared.Set));
            Assert.Equal(original.Declared.Regenerates, copy.Declared.Regenerates);
            Assert.False(copy.Declared.Fidelity is Fidelity.Validated or Fidelity.Paper);
            Assert.Empty(copy.Presets);
            Assert.DoesNotContain("Revision", code);
            Assert.All(code.Split('\n'), line => Assert.True(line.Length <= 120, line));
        });
    }

    [Fact]
    public void A_copy_of_lshade_is_one_class_with_its_steps_in_order_and_nothing_of_its_relatives()
    {
        var code = AlgorithmCopy.Write(Bundled.Algorithm("lshade"), "MyLshade", "mylshade");

        var type = (ClassDeclarationSyntax)Assert.Single(SyntaxFactory.ParseCompilationUnit(code).Members);
        Assert.Equal(
            "Run SizeAt FirstPopulation ProgressOf Draw CrossAndRepair Learn Validate ValidateShrinking",
            string.Join(' ', type.Members.OfType<MethodDeclarationSyntax>().Select(method => method.Identifier))
        );
        Assert.Contains("public double ArchiveRate { get; init; } = 2.6;", code);
        Assert.Contains("PBest.Mutate(trials[i], parents, i, pbest, f[i], f[i], archive, random);", code);
        Assert.DoesNotMatch("abstract|virtual|override|protected|Validated|Preset|champions", code);
    }

    [Theory]
    [InlineData("Draw", true)]
    [InlineData("MethodImpl", true)]
    [InlineData("LShade", false)]
    public void A_name_that_the_code_uses_for_something_else_is_refused(string name, bool refused) =>
        Assert.Equal(refused, AlgorithmCopy.Write(Bundled.Algorithm("lshade"), name, "mine") is null);

    private static bool IsDeclared(Type type) => type.IsDefined(typeof(AlgorithmAttribute));

    private static IEnumerable<string> Described(AlgorithmType type) =>
        type.Parameters.Select(one => $"{one.Name} = {one.Default}; {one.Allowed}; {one.Summary}");

    private static IEnumerable<IReadOnlyList<Setting>> SettingsToTry(AlgorithmType type) =>
        [
            [],
            .. type.Presets.Select(preset => preset.Settings).Where(settings => settings.Count > 0),
            [new("constraints", type.Declared.Regenerates ? "regenerate" : "penalty")],
        ];

    // Long enough for restarts, and for every schedule to pass through all its stages.
    private static List<long> Points(AlgorithmType type, IReadOnlyList<Setting> settings)
    {
        var objective = new Recorder();
        var (algorithm, options) = type.Create(settings, objective.Bounds.Dimension);
        new Trial(new Problem(objective), new(7, 3000) { Constraints = options.Constraints }).Run(algorithm);
        return objective.Bits;
    }

    private sealed class Recorder : Objective
    {
        public List<long> Bits { get; } = [];
        public override Bounds Bounds { get; } = new([-5, -2, 0], [5, 8, 3]);
        public override int Inequalities => 1;

        public override double Evaluate(ReadOnlySpan<double> x)
        {
            var sum = 0.0;
            foreach (var xj in x)
            {
                Bits.Add(BitConverter.DoubleToInt64Bits(xj));
                sum += (xj - 1) * (xj - 1) - Math.Cos(5 * xj);
            }
            return sum;
        }

        public override void EvaluateConstraints(ReadOnlySpan<double> x, Span<double> g) => g[0] = x[0] + x[1] - 7;
    }
}
