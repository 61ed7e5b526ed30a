using System.Diagnostics;

namespace Workbench.Testing;

/// <summary>Finds files of the checkout, and what tests need from outside it.</summary>
internal static class Repository
{
    private static readonly Lazy<string> WithNumPy = new(() => AllOnPath("python3").FirstOrDefault(HasNumPy));

    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>
    /// A file of tests/reference, or else a path under ../shared/reference, where other people's files stay. Without
    /// ../shared, a test that needs those is skipped, even in CI.
    /// </summary>
    public static string Reference(string relative)
    {
        var own = PathOf(Path.Combine("tests", "reference", relative));
        if (File.Exists(own))
            return own;

        var shared = PathOf(Path.Combine("..", "shared"));
        var path = Path.Combine(shared, "reference", relative);
        var reason = $"needs ../shared/reference/{relative}";
        Assert.SkipUnless(Directory.Exists(shared), reason);
        Require(Path.Exists(path), reason);
        return Path.GetFullPath(path);
    }

    /// <summary>A path under tests/cases: small inputs that once broke the tool, or break tools of its kind.</summary>
    public static string Case(string relative)
    {
        var path = PathOf(Path.Combine("tests", "cases", relative));
        Assert.True(Path.Exists(path), $"tests/cases/{relative} is missing");
        return path;
    }

    /// <summary>The full path of a program on PATH. Skips the test where it is missing.</summary>
    public static string Program(string name)
    {
        var path = AllOnPath(name).FirstOrDefault();
        Require(path is not null, $"needs {name} on PATH");
        return path!;
    }

    /// <summary>
    /// Makes Python functions use an interpreter that has NumPy, in this process and in those that it starts.
    /// </summary>
    public static void UseNumPy()
    {
        Require(WithNumPy.Value is not null, "needs a python3 with NumPy on PATH");
        Environment.SetEnvironmentVariable("WORKBENCH_PYTHON", WithNumPy.Value);
    }

    /// <summary>Skips the test unless the condition holds. CI may skip nothing, so there it fails instead.</summary>
    public static void Require(bool condition, string reason)
    {
        Assert.False(!condition && Environment.GetEnvironmentVariable("WORKBENCH_NO_SKIPS") == "1", reason);
        Assert.SkipUnless(condition, reason);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder!.FullName, "Workbench.slnx")))
            folder = folder.Parent;
        return folder.FullName;
    }

    private static IEnumerable<string> AllOnPath(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .Where(File.Exists);

    private static bool HasNumPy(string python)
    {
        using var process = Process.Start(
            new ProcessStartInfo(python, ["-c", "import numpy"]) { RedirectStandardError = true }
        );
        process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0;
    }
}
