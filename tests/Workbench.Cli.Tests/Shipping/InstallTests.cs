using System.Reflection;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Workbench.Engine.Plugins.Sources;

namespace Workbench.Cli.Tests;

public sealed class InstallTests
{
    [Fact]
    public void On_macOS_no_profile_is_made_that_would_switch_off_another()
    {
        using var home = new TempFolder();
        var loginProfile = FunctionOfInstaller("LoginProfile");
        Assert.Equal(home.PathOf(".profile"), loginProfile.Invoke(null, [home.Root]));

        // Bash prefers each of these to those before it.
        foreach (var name in (string[])[".profile", ".bash_login", ".bash_profile"])
            Assert.Equal(home.Write(name, ""), loginProfile.Invoke(null, [home.Root]));
    }

    // The script cannot be run as on macOS, so the function is compiled alone.
    private static MethodInfo FunctionOfInstaller(string name)
    {
        var function = SourceCompiler
            .Parse(File.ReadAllText(Repository.PathOf("install.cs")), "install.cs")
            .GetRoot()
            .DescendantNodes()
            .OfType<LocalFunctionStatementSyntax>()
            .Single(each => each.Identifier.Text == name);
        var dll = SourceCompiler.Compile($"public class Installer {{ public {function} }}", "Installer.cs");
        return Assembly.Load(dll).GetType("Installer").GetMethod(name);
    }
}
