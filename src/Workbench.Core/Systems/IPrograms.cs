namespace Workbench.Core.Systems;

/// <summary>Which files are programs, and under which names they are found.</summary>
internal interface IPrograms
{
    /// <summary>The full path of the program that a name, or a path from the folder, stands for.</summary>
    string? In(string folder, string name);

    /// <summary>The full path of the installed program of that bare name.</summary>
    /// <param name="folders">Those of PATH.</param>
    /// <param name="name">As a command gives it.</param>
    string? Among(IReadOnlyList<string> folders, string name);
}
