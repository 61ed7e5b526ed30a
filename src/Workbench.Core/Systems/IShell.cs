namespace Workbench.Core.Systems;

/// <summary>The shell that the user types our commands in.</summary>
internal interface IShell
{
    /// <summary>The word as it must be typed to reach a program unchanged.</summary>
    string Quote(string word);

    /// <summary>The paths that an argument stands for, where the shell has left its wildcards to us.</summary>
    IReadOnlyList<string> Expand(string path);
}
