using Workbench.Core.Records;

namespace Workbench.Engine.Definitions;

/// <summary>
/// What <c>workbench tune</c> wrote down of one algorithm. It is in the manifest, so that it goes wherever that goes,
/// and it names no file.
/// </summary>
internal sealed record TunedEntry(Located<string> Label, TuningRecord Record);
