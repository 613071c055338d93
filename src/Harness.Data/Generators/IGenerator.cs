using Harness.Methods;

namespace Harness.Data.Generators;

/// <summary>Makes artificial data, anew for each repetition.</summary>
internal interface IGenerator
{
    DataSet Generate(Rng random);
}
