// Builds Workbench and installs it for this user, in place of any earlier install:  dotnet run install.cs
// With a folder as its argument, it installs there and leaves PATH alone.
#:property PublishAot=false
#:property UseAppHost=false

using System.Diagnostics;
using System.Runtime.InteropServices;

const string Package = "Workbench.Cli";

if (args is [_, _, ..] or [['-', ..]] or [""])
    return Fail("give no argument, or only the folder to install into");

var clone = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
var isGlobal = args.Length == 0;
var tools = isGlobal
    ? Path.Combine(Environment.GetEnvironmentVariable("DOTNET_CLI_HOME") ?? home, ".dotnet", "tools")
    : Path.GetFullPath(args[0]);
string[] place = isGlobal ? ["--global"] : ["--tool-path", tools];
var tool = Path.Combine(tools, OperatingSystem.IsWindows() ? "workbench.exe" : "workbench");

var packages = Directory.CreateTempSubdirectory("workbench-install-");
try
{
    Console.WriteLine("Building Workbench. The first time, this takes a minute or two.");
    string[] pack =
    [
        "pack",
        Path.Combine(clone, "src", Package),
        "--output",
        packages.FullName,
        "--verbosity",
        "quiet",
    ];

    // The compiler that makes the tool start sooner is a package of its own, which not every feed has.
    var isBuilt = Run(Environment.ProcessPath!, [.. pack, "-p:Precompile=true"], root: null).Succeeded;
    if (!isBuilt)
        Console.WriteLine(
            "It cannot be compiled ahead of time here. Trying without, which only makes it slower to start."
        );
    if (!isBuilt && !Dotnet(pack))
        return Fail("the build failed, and nothing was changed");

    // An update would keep the old files if the version is the same, as it is between releases.
    var isInstalled = Directory.Exists(Path.Combine(tools, ".store", Package.ToLowerInvariant()));
    if (isInstalled && !Dotnet(["tool", "uninstall", Package, .. place]))
        return Fail("the earlier install cannot be removed; let its runs end, and try again");

    // With no other source, a stranger's package of the same name cannot be taken for ours.
    if (!Dotnet(["tool", "install", Package, .. place, "--source", packages.FullName]))
        return Fail("the install failed");
}
finally
{
    packages.Delete(recursive: true);
}

// The tool looks for .NET only in the usual places, which a .NET in a home folder is not.
var dotnetRoot = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
var version = Run(tool, ["--version"], dotnetRoot);
if (!version.Succeeded)
    return Fail($"{tool} does not start:\n{version.Output}");
Console.WriteLine($"Installed Workbench {version.Output.Trim()} as {tool}");

var path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
var first = path.Select(folder => Path.Combine(folder, Path.GetFileName(tool))).FirstOrDefault(File.Exists);
var isFound = first is not null && Path.GetRelativePath(tool, first) == ".";
if (isGlobal && !isFound)
    Arrange($"put {tools} first on PATH", $"export PATH={Quote(tools)}:\"$PATH\"");
if (!Run(tool, ["--version"], root: null).Succeeded)
    Arrange($"set DOTNET_ROOT to {dotnetRoot}", $"export DOTNET_ROOT={Quote(dotnetRoot)}");
return 0;

// On Windows, the SDK has put its folder of tools on the PATH of new terminals already.
void Arrange(string need, string line)
{
    var profile = Path.GetFileName(Environment.GetEnvironmentVariable("SHELL")) switch
    {
        _ when OperatingSystem.IsWindows() || !isGlobal => null,
        "zsh" => Path.Combine(Environment.GetEnvironmentVariable("ZDOTDIR") ?? home, ".zshrc"),
        "bash" => OperatingSystem.IsMacOS() ? LoginProfile(home) : Path.Combine(home, ".bashrc"),
        _ => null,
    };
    try
    {
        if (profile is not null)
        {
            if (!File.Exists(profile) || !File.ReadLines(profile).Contains(line))
                File.AppendAllText(profile, $"\n# Added by Workbench's install.cs\n{line}\n");
            Console.WriteLine($"{profile} now has this line. Open a new terminal, or paste it here:\n  {line}");
            return;
        }
    }
    catch (Exception e) when (e is IOException or UnauthorizedAccessException)
    {
        Console.WriteLine($"{profile} cannot be written.");
    }
    Console.WriteLine($"If a new terminal cannot run 'workbench', {need}.");
}

// A terminal on macOS starts a login shell, which reads only the first of these that exists.
static string LoginProfile(string home)
{
    string[] names = [".bash_profile", ".bash_login", ".profile"];
    var profiles = names.Select(name => Path.Combine(home, name)).ToList();
    return profiles.FirstOrDefault(File.Exists, profiles[^1]);
}

static string Quote(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

static bool Dotnet(string[] arguments)
{
    var (succeeded, output) = Run(Environment.ProcessPath!, arguments, root: null);
    if (!succeeded)
        Console.Error.WriteLine(output.Trim());
    return succeeded;
}

static (bool Succeeded, string Output) Run(string program, string[] arguments, string? root)
{
    var start = new ProcessStartInfo(program, arguments)
    {
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    };

    // 'dotnet run' sets this for its own program, and the user's terminal will not have it.
    start.Environment.Remove($"DOTNET_ROOT_{RuntimeInformation.ProcessArchitecture}".ToUpperInvariant());
    if (root is not null)
        start.Environment["DOTNET_ROOT"] = root;
    using var process = Process.Start(start)!;
    var errors = process.StandardError.ReadToEndAsync();
    var output = process.StandardOutput.ReadToEnd();
    process.WaitForExit();
    return (process.ExitCode == 0, output + errors.Result);
}

static int Fail(string message)
{
    Console.Error.WriteLine($"error: {message}");
    return 1;
}
