using System.Runtime.Intrinsics;
using Harness.Benchmarks.Support;
using Harness.Methods;
using Harness.Methods.Numerics;
using Harness.Methods.Numerics.Projection;
using Harness.Methods.Scorers;

namespace Harness.Benchmarks;

internal sealed class HalfSpaceMassBenchmark : IBenchmark
{
    public string Name => "half-space-mass";

    public void Run()
    {
        ProjectionKernel();
        var rows = ScaledData.Load("cover");
        var ours = Bench.Time("Covertype, 286,048 x 10, t = 5000, fit and score", () => Masses(rows));
        Bench.Time("the same", () => Masses(rows), cores: 2);
        var (directions, shares) = Draws(rows);
        Bench.Race("NumPy/OpenBLAS in single precision", ours, Peer.Run("half_space_mass.py", rows, directions, shares), 1e-3);

        TimeRelatives("Covertype", rows);

        var random = new Rng(2);
        var larger = new Matrix(10 * rows.Rows, rows.Columns);
        for (var i = 0; i < larger.Values.Length; i++)
        {
            larger.Values[i] = rows.Values[i % rows.Values.Length] + random.NextUniform(-0.05, 0.05);
        }

        Bench.Time("ten jittered copies of Covertype", () => Masses(larger), runs: 1);
        TimeRelatives("the ten copies", larger);
    }

    private static void TimeRelatives(string label, Matrix rows)
    {
        Time("HM* with psi = 10", new HalfSpaceMass(new() { SampleSize = 10 }));
        Time("half-space depth", new HalfSpaceDepth());

        void Time(string name, IScorer scorer) =>
            Bench.Time($"{name}, {label}", () => scorer.Fit(rows, new(1)).ScoreFitted(rows), runs: 1);
    }

    private static double[] Masses(Matrix rows) =>
        Array.ConvertAll(new HalfSpaceMass().Fit(rows, new(1)).ScoreFitted(rows), score => -score);

    /// <summary>
    /// The directions that <see cref="Masses"/> draws, and where each split lies in its range, for the peer to use too.
    /// </summary>
    private static (Matrix Directions, Matrix Shares) Draws(Matrix rows)
    {
        var draws = DirectionBatch.Draw(new HalfSpaceMassOptions().HalfSpaces, rows.Columns, new(1), (batch, random) =>
                Enumerable.Range(0, batch.Count)
                    .Select(h => (Direction: batch[h].ToArray(), Share: random.NextDouble())).ToArray())
            .SelectMany(batch => batch).ToArray();
        return (new(draws.Length, rows.Columns, [.. draws.SelectMany(draw => draw.Direction)]),
            new(draws.Length, 1, [.. draws.Select(draw => draw.Share)]));
    }

    private static void ProjectionKernel()
    {
        const int Columns = 10, Calls = 200_000;
        var rows = Bench.Normal(RowTiles.Size, Columns, new(1));
        var tiles = new RowTiles(SingleFrame.Of(rows).Apply(rows));
        var directions = new float[DirectionBatch.Size * Columns];
        Projections.FillDirections(new(1), directions);
        int[] chosen = [.. Enumerable.Range(0, DirectionBatch.Size)];
        var output = new AlignedVectors(chosen.Length * RowTiles.Vectors);
        var timed = Bench.Time("projecting a tile of 10 columns on 128 directions, 200,000 times", () =>
        {
            var projections = RowTiles.Singles(output);
            for (var call = 0; call < Calls; call++)
            {
                Projections.OfTile(tiles.Tile(0), directions, chosen, projections);
            }

            return projections[0].ToScalar();
        });
        Peak.Share("projection kernel", 2.0 * Calls * RowTiles.Size * Columns * chosen.Length, timed.Seconds,
            singlePrecision: true);
    }
}
