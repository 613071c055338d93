using Harness.Data;
using Harness.Methods;
using Harness.Methods.Numerics;

namespace Harness.Benchmarks.Support;

internal static class ScaledData
{
    /// <summary>A data set of the catalog, with each column scaled to [0, 1].</summary>
    public static Matrix Load(string name)
    {
        var rows = DataLoader.FromEnvironment(Console.Error.WriteLine).Load(new() { Catalog = name }, "", new(0)).Data.Features;
        return ColumnScale.MinMax(rows).Apply(rows);
    }
}
