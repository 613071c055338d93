using Harness.Methods.Declarations;

namespace Harness.Tests.Support;

/// <summary>The library's detectors under their default options, for the contract suites.</summary>
internal static class Defaults
{
    public static TheoryData<string> Names<TRole>() => [.. Registry.Methods.Of<TRole>().Select(component => component.Name)];

    public static TRole Create<TRole>(string name)
    {
        var component = Registry.Methods.Of<TRole>().Single(each => each.Name == name);
        return (TRole)component.Create(Activator.CreateInstance(component.Options)!);
    }
}
