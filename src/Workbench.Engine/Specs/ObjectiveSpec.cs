using System.Text.Json.Serialization;
using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>All that a worker needs to make an objective. Each kind of objective is a type.</summary>
[JsonDerivedType(typeof(PluginObjectiveSpec), "plugin")]
[JsonDerivedType(typeof(FormulaObjectiveSpec), "formula")]
[JsonDerivedType(typeof(ProgramObjectiveSpec), "program")]
[JsonDerivedType(typeof(ProbeObjectiveSpec), "probe")]
internal abstract record ObjectiveSpec(string Id)
{
    /// <summary>
    /// Whether it runs in a process of its own. It is then slow to ask, and is made anew for each trial and disposed.
    /// </summary>
    public virtual bool IsExternal => false;

    /// <summary>For a kind whose code is ours: it goes up whenever that code gives other results.</summary>
    public virtual int Revision => Revisions.First;

    /// <summary>What a message calls the files that it reads.</summary>
    public virtual string NameOfFiles => $"the data of {Id}";

    /// <summary>Makes the objective, and names the files that decide its values.</summary>
    public abstract (Objective Objective, IReadOnlyList<string> Files) Create(ProblemSpec problem, PluginCache plugins);

    public virtual ObjectiveIdentity Identity() => new(Revisions.Code(Revision));

    /// <summary>What the manifest wrote to define it, for the report's set-up.</summary>
    public virtual IEnumerable<Setting> Definition() => [];

    /// <summary>The parameters that the manifest sets.</summary>
    public virtual IReadOnlyList<Setting> GivenParameters() => [];
}
