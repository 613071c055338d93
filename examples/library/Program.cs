using Harness.Methods;
using Harness.Methods.ChangeTests;

var random = new Rng(seed: 1);
Matrix Draw(double spread) => new(500, 3, [.. Enumerable.Range(0, 1500).Select(_ => spread * random.NextNormal())]);

var test = new DensityTest(new() { Alpha = 0.01 });
var result = test.Test(baseline: Draw(1), recent: Draw(1.5), random);
Console.WriteLine($"change: {result.Change}, p = {result.PValue:G3}");
