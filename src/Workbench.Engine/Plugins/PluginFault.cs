using System.Diagnostics;
using System.Reflection;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Plugins;

/// <summary>Puts what a plugin threw into one line. A failure that we worded ourselves stays as it is.</summary>
internal static class PluginFault
{
    private const int LongestMessage = 1500;

    public static string Describe(Exception exception)
    {
        exception = Unwrap(exception);
        if (exception is TrialFailedException)
            return exception.Message;
        var message =
            exception.Message.Length > LongestMessage ? exception.Message[..LongestMessage] + "…" : exception.Message;
        message = message.ReplaceLineEndings(" ").Trim();
        return exception is SetupException ? message : $"threw {exception.GetType().Name}{Place(exception)}: {message}";
    }

    /// <summary>What was really thrown, where reflection, a static constructor or a task has wrapped it.</summary>
    public static Exception Unwrap(Exception exception)
    {
        while (
            exception is TargetInvocationException or TypeInitializationException or AggregateException
            && exception.InnerException is { } inner
        )
            exception = inner;
        return exception;
    }

    // The innermost frame of the plugin's own code is where its author should look.
    private static string Place(Exception exception)
    {
        foreach (var frame in new StackTrace(exception, fNeedFileInfo: true).GetFrames())
        {
            if (
                frame.GetMethod() is not { DeclaringType: { } type } method
                || type.Assembly == typeof(PluginFault).Assembly
            )
                continue;
            if (type.Assembly.GetReferencedAssemblies().Any(reference => reference.Name == PluginFile.SdkName))
            {
                var line = frame.GetFileName() is { } file
                    ? $" ({file[(file.LastIndexOfAny(['/', '\\']) + 1)..]}:{frame.GetFileLineNumber()})"
                    : "";
                var member = method.IsConstructor ? $"the constructor of {type.Name}" : $"{type.Name}.{method.Name}";
                return $" in {member}{line}";
            }
        }
        return "";
    }
}
