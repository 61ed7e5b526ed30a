using Workbench.Core.Records;

namespace Workbench.Engine.Plugins;

/// <summary>
/// The code behind an algorithm or an objective. It may be a file, or exist only in the caller's process.
/// </summary>
internal interface ICode
{
    /// <summary>What the report's set-up says of it.</summary>
    PluginRecord Record { get; }

    /// <summary>What a report can carry of it; null if nothing.</summary>
    AttachedSource? Attachment { get; }
}
