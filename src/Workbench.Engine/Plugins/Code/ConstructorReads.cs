using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace Workbench.Engine.Plugins.Code;

/// <summary>Which properties a constructor reads, by itself or through other methods of its plugin.</summary>
internal sealed class ConstructorReads(ConstructorInfo constructor)
{
    private static readonly HashSet<Type?> Loops = [typeof(Enumerable), typeof(Array), typeof(Parallel)];

    private readonly Type type = constructor.DeclaringType!;

    private HashSet<(Module, int)> FieldsRead => field ??= FindFieldsRead();

    /// <summary>False if the setter does more than store the value, as it may then redo the set-up.</summary>
    public bool Includes(PropertyInfo property) =>
        property.SetMethod is { } setter
        && Instruction.Of(setter) is [_, _, { Member: FieldInfo stored }, _]
        && FieldsRead.Contains(IdentityOf(stored));

    private static (Module, int) IdentityOf(MemberInfo member) => (member.Module, member.MetadataToken);

    // A delegate runs at once where it goes into a query or a loop. Elsewhere it may be kept for later.
    private static bool IsKeptForLater(List<Instruction> steps, int at)
    {
        if (steps[at].Code != OpCodes.Ldftn && steps[at].Code != OpCodes.Ldvirtftn)
            return false;

        // The step after this one makes the delegate.
        var taker = steps.Skip(at + 2).FirstOrDefault(step => step.Member is not null).Member;
        return taker is not { Name: nameof(List<>.ForEach) } && !Loops.Contains(taker?.DeclaringType);
    }

    /// <summary>The type of the delegate that this call runs, if it runs one.</summary>
    private static Type? DelegateRunBy(MethodBase called) =>
        called switch
        {
            { Name: nameof(Action.Invoke), DeclaringType: var owner } => owner,
            { Name: "get_Value", DeclaringType: { Name: "Lazy`1" } lazy } => typeof(Func<>).MakeGenericType(
                lazy.GenericTypeArguments
            ),
            _ => null,
        };

    private HashSet<(Module, int)> FindFieldsRead()
    {
        var assemblies = Ancestry.Of(type).Select(ancestor => ancestor.Assembly).ToHashSet();
        HashSet<(Module, int)> fields = [];
        HashSet<(Module, int)> seen = [];
        List<MethodBase> calls = [constructor];
        List<(Type? Delegate, MethodBase Body)> kept = [];
        while (Reached().Where(IsNew).ToList() is [_, ..] methods)
            methods.ForEach(Read);
        return fields;

        bool IsNew(MethodBase method) => assemblies.Contains(method.Module.Assembly) && seen.Add(IdentityOf(method));

        IEnumerable<MethodBase> Reached()
        {
            var run = calls.Select(DelegateRunBy).OfType<Type>().ToHashSet<Type?>();
            var made = calls.OfType<ConstructorInfo>().Select(call => call.DeclaringType!).Distinct();
            return calls
                .Concat(made.SelectMany(ImplementationsIn))
                .Concat(kept.Where(each => run.Contains(each.Delegate)).Select(each => each.Body));
        }

        IEnumerable<MethodBase> ImplementationsIn(Type owner) =>
            owner
                .GetInterfaces()
                .Where(contract => calls.Exists(call => call.DeclaringType == contract))
                .Select(owner.GetInterfaceMap)
                .SelectMany(map => map.InterfaceMethods.Zip(map.TargetMethods))
                .Where(pair => calls.Contains(pair.First))
                .Select(pair => pair.Second);

        void Read(MethodBase method)
        {
            var iterator = method.GetCustomAttribute<StateMachineAttribute>()?.StateMachineType;
            if (iterator?.GetMethod("MoveNext", Instruction.Declared) is { } body)
                calls.Add(body);

            var steps = Instruction.Of(method);
            for (var at = 0; at < steps.Count; at++)
            {
                if (steps[at].Member is FieldInfo read && steps[at].Code != OpCodes.Stfld)
                    fields.Add(IdentityOf(read));
                if (steps[at].Member is not MethodBase called)
                    continue;
                var target = steps[at].Code == OpCodes.Call ? called : OverrideOf(called);
                if (IsKeptForLater(steps, at))
                    kept.Add((steps[at + 1].Member?.DeclaringType, target));
                else
                    calls.Add(target);
            }
        }
    }

    private MethodBase OverrideOf(MethodBase called) =>
        called is MethodInfo { IsVirtual: true } slot
            ? Ancestry
                .Of(type)
                .SelectMany(ancestor => ancestor.GetMethods(Instruction.Declared))
                .FirstOrDefault(method =>
                    IdentityOf(method.GetBaseDefinition()) == IdentityOf(slot.GetBaseDefinition())
                )
                ?? called
            : called;
}
