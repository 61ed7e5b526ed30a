using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Engine.Tests;

public sealed class AlgorithmCreationTests
{
    [Fact]
    public void A_port_that_keeps_itself_in_a_static_field_finds_the_trial_s_parameters_there()
    {
        var type = new AlgorithmType("port", typeof(Port), new("port"), Plans.Bundled.Algorithm("jso").Plugin);

        var (algorithm, _) = type.Create([new("np", "7")], dimension: 2);

        Assert.Same(algorithm, Port.Current);
        Assert.Equal(7, Port.Current.Size);
    }

    private sealed class Port : IAlgorithm
    {
        public Port() => Current = this;

        public static Port Current { get; private set; }

        [Parameter("np")]
        public int Size { get; init; } = 50;

        public void Run(Search search) { }
    }
}
