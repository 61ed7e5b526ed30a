using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Plugins.Sources;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Plugins;

/// <summary>What a managed DLL says of itself, read without loading or running it.</summary>
internal sealed class PluginFile : ICode
{
    public const string SdkName = "Workbench.Sdk";

    private readonly List<string> nativeLibraries = [];
    private string? hash;

    private PluginFile(string path, bool bundled, MetadataReader metadata, PluginSource? source)
    {
        FilePath = path;
        GivenPath = path;
        Source = source;
        hash = source?.Hash;
        Bundled = bundled;
        HasRevisions = bundled && AssemblyAttributes.HasMetadata(metadata, "Workbench.KnownBy");
        var assembly = metadata.GetAssemblyDefinition();
        Name = source?.FileName ?? metadata.GetString(assembly.Name);
        Version = assembly.Version;
        BuildId = source?.BuildId ?? metadata.GetGuid(metadata.GetModuleDefinition().Mvid);
        foreach (var handle in metadata.AssemblyReferences)
        {
            var reference = metadata.GetAssemblyReference(handle);
            References[metadata.GetString(reference.Name)] = reference.Version;
        }
        foreach (var handle in metadata.MethodDefinitions)
        {
            if (metadata.GetMethodDefinition(handle).GetImport().Module is { IsNil: false } module)
                nativeLibraries.Add(Path.GetFileName(metadata.GetString(metadata.GetModuleReference(module).Name)));
        }
    }

    /// <summary>The Sdk that this tool runs plugins on. Its operators decide results too.</summary>
    public static PluginFile Sdk => field ??= Own(typeof(IAlgorithm));

    /// <summary>The code behind formulas and commands.</summary>
    public static PluginFile Engine => field ??= Own(typeof(PluginFile));

    public string FilePath { get; }

    /// <summary>The file as its user knows it: the DLL, or the lone .cs file that was compiled to it.</summary>
    public string GivenPath { get; private set; }
    public PluginSource? Source { get; }
    public bool Bundled { get; }

    /// <summary>Whether it is one of ours. A user's plugin in the tool's folder is not.</summary>
    public bool HasRevisions { get; private set; }
    public string Name { get; }
    public Version Version { get; }
    public Guid BuildId { get; }
    public Dictionary<string, Version> References { get; } = [];
    public string Folder => Path.GetDirectoryName(FilePath) ?? ".";

    /// <summary>
    /// The DLL, then the managed and native libraries beside it that it needs. The Sdk is not among them.
    /// </summary>
    public IReadOnlyList<string> Files
    {
        get => field ??= FindFiles();
        private set;
    }

    public string Hash => hash ??= Hashes.OfFiles(Files);

    /// <summary>The hash of its files, without what comments and debug data change.</summary>
    public string Code => field ??= Source?.Hash ?? Hashes.OfText(string.Join('\n', Files.Select(CodeHash.Of)));

    public PluginRecord Record =>
        new(Name, Version.ToString(3), Hash, Bundled)
        {
            Revision = Name == SdkName ? SdkRevision.Number : null,
            Code = HasRevisions ? null : Code,
        };

    public AttachedSource? Attachment => Source is null ? null : new(Source.FileName, Source.Text);

    /// <summary>Null for a native library.</summary>
    /// <exception cref="BadImageFormatException">The file is no library at all.</exception>
    public static PluginFile? Read(string path, bool bundled = false)
    {
        using var image = new PEReader(File.OpenRead(path));
        return image.HasMetadata && image.GetMetadataReader() is { IsAssembly: true } metadata
            ? new PluginFile(path, bundled, metadata, PluginSource.In(image, metadata))
            : null;
    }

    /// <exception cref="Core.Files.InputException">The file cannot be read, or has errors.</exception>
    public static PluginFile Compiled(string sourcePath)
    {
        var file = Read(SourceCache.DllOf(sourcePath, SourceCache.Home)) ?? throw new BadImageFormatException();
        file.GivenPath = sourcePath;
        return file;
    }

    public string? Beside(string assemblyName) =>
        Path.Combine(Folder, assemblyName + ".dll") is var path && File.Exists(path) ? path : null;

    private static PluginFile Own(Type type)
    {
        var file = Read(type.Assembly.Location, bundled: true)
            ?? throw new InvalidOperationException($"{type.Assembly.Location} is not managed");
        file.Files = [file.FilePath];
        file.HasRevisions = true;
        return file;
    }

    private List<string> FindFiles()
    {
        HashSet<string> native = [];
        var found = new HashSet<string>();
        var pending = new Stack<PluginFile>([this]);
        while (pending.TryPop(out var file))
        {
            foreach (var path in file.References.Keys.Where(name => name != SdkName).Select(Beside).OfType<string>())
            {
                if (path != FilePath && found.Add(path) && Read(path) is { } dependency)
                    pending.Push(dependency);
            }
            native.UnionWith(
                file.nativeLibraries.SelectMany(name =>
                        (string[])
                            [name, $"{name}.dll", $"{name}.so", $"lib{name}.so", $"{name}.dylib", $"lib{name}.dylib"]
                    )
                    .Select(name => Path.Combine(Folder, name))
                    .Where(path => path != FilePath && File.Exists(path))
            );
        }

        found.UnionWith(native);
        found.UnionWith(NativeNeeds.Of(native).Where(path => path != FilePath));

        var runtimes = Path.Combine(Folder, "runtimes");
        if (Directory.Exists(runtimes))
            found.UnionWith(Directory.EnumerateFiles(runtimes, "*", SearchOption.AllDirectories));

        // The order goes into the hash, so the system's separator must not decide it.
        return
        [
            FilePath,
            .. found.OrderBy(path => path.Replace(Path.DirectorySeparatorChar, '/'), StringComparer.Ordinal),
        ];
    }
}
