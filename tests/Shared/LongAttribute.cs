using Xunit.v3;

namespace Workbench.Testing;

/// <summary>Marks a long validation, which only <c>dotnet test --filter Speed=Long</c> runs.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class LongAttribute : Attribute, ITraitAttribute
{
    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new("Speed", "Long")];
}
