using System.Reflection;
using System.Runtime.InteropServices;
using McMaster.NETCore.Plugins;
using Workbench.Core.Files;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>A loaded DLL. It has a load context of its own, and shares only the Sdk with the host.</summary>
internal sealed class Plugin
{
    private readonly Type[] types;

    private Plugin(PluginFile file, Type[] types)
    {
        File = file;
        this.types = types;
    }

    public PluginFile File { get; }
    public IReadOnlyList<Declaration> Declarations => field ??= [.. FindDeclarations()];

    /// <exception cref="InputException">It cannot be loaded, for the reason given.</exception>
    public static Plugin Load(PluginFile file)
    {
        // Both faults would otherwise show late and obscurely: as a DLL with no types, or in the middle of a trial.
        var needed = file.References[PluginFile.SdkName];
        var ours = typeof(IAlgorithm).Assembly.GetName().Version ?? new Version(0, 0, 0);
        if (needed > ours)
            throw Refusal(
                $"built on {PluginFile.SdkName} {needed.ToString(3)}, but this tool has {ours.ToString(3)}; "
                    + $"upgrade Workbench, or rebuild it"
            );
        if (file.References.Keys.FirstOrDefault(IsMissing) is { } missing)
            throw Refusal($"it needs {missing}.dll; put that beside it, as EnableDynamicLoading in its project does");

        try
        {
            // Unloadable contexts slow hot loops by up to half, so unloading stays off.
            var loader = PluginLoader.CreateFromAssemblyFile(file.FilePath, [typeof(IAlgorithm)]);
            return new Plugin(file, loader.LoadDefaultAssembly().GetTypes());
        }
        catch (Exception e)
        {
            throw Refusal(
                PluginFault.Describe((e as ReflectionTypeLoadException)?.LoaderExceptions.FirstOrDefault() ?? e)
            );
        }

        bool IsMissing(string name) =>
            name != PluginFile.SdkName
            && file.Beside(name) is null
            && !System.IO.File.Exists(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll"));

        InputException Refusal(string reason) => new(file.GivenPath, null, $"skipped: {reason}");
    }

    /// <summary>The classes that look like an algorithm or an objective, but lack its attribute.</summary>
    public IEnumerable<Type> Undeclared() =>
        types.Where(type =>
            !type.IsAbstract
            && (type.IsAssignableTo(typeof(IAlgorithm)) || type.IsAssignableTo(typeof(Objective)))
            && !type.IsDefined(typeof(AlgorithmAttribute))
            && !ObjectiveAttribute.Of(type).Any()
            && !type.IsNestedPrivate
            && !types.Any(other => other.BaseType == type)
        );

    private IEnumerable<Declaration> FindDeclarations()
    {
        foreach (var type in types)
        {
            foreach (var declared in type.GetCustomAttributes<AlgorithmAttribute>())
            {
                foreach (var id in Ids.Expand(declared.Id))
                    yield return new(id, IsAlgorithm: true, () =>
                        new AlgorithmType(Ids.Checked(id), type, declared, File)
                    );
            }
            foreach (var declared in ObjectiveAttribute.Of(type))
            {
                foreach (var id in Ids.Expand(declared.Id))
                    yield return new(id, IsAlgorithm: false, () =>
                        new ObjectiveType(Ids.Checked(id), type, declared, File)
                    );
            }
        }
    }
}

/// <summary>An id that a plugin declares, with a way to make the offer.</summary>
internal sealed record Declaration(string Id, bool IsAlgorithm, Func<IOffer> Make);
