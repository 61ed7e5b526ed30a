using System.Text.Json.Serialization;
using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>All that a worker needs to make an algorithm. Each kind of algorithm is a type.</summary>
[JsonDerivedType(typeof(PluginAlgorithmSpec), "plugin")]
[JsonDerivedType(typeof(ProgramAlgorithmSpec), "program")]
[JsonDerivedType(typeof(EvaluationsAloneSpec), "evaluations")]
[JsonDerivedType(typeof(Questions), "questions")]
internal abstract record AlgorithmSpec
{
    /// <summary>A new algorithm for one trial.</summary>
    /// <exception cref="StalePlanException">Its code has changed since the plan was made.</exception>
    public abstract (IAlgorithm Algorithm, HostOptions Options) Create(int dimension, PluginCache plugins);

    public abstract AlgorithmIdentity Identity();
}
