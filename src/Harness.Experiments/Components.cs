using Harness.Data;
using Harness.Methods.Declarations;

namespace Harness.Experiments;

internal static class Components
{
    /// <summary>Every detector, change, step, generator and protocol that ships with the program.</summary>
    public static Registry All { get; } = new(typeof(Registry).Assembly, typeof(DataSet).Assembly, typeof(Components).Assembly);
}
