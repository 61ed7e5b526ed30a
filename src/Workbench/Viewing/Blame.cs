using Workbench.Core.Files;

namespace Workbench.Viewing;

/// <summary>
/// Makes the error for a key of a view, such as "objectives": at its flag, or at its line in a manifest.
/// </summary>
internal delegate InputException Blame(string key, string message);
