using Harness.Benchmarks.Support;
using Harness.Methods.Scorers;

namespace Harness.Benchmarks;

internal sealed class OneClassSvmBenchmark : IBenchmark
{
    public string Name => "one-class-svm";

    public void Run()
    {
        var (svm, twonorm) = (new OneClassSvm(), Inputs.Catalog("raetsch-twonorm"));
        var ours = Bench.Time("twonorm", svm, twonorm);
        Bench.Race("scikit-learn", ours, Peer.Run("one_class_svm.py", twonorm), 0.002);
        Bench.Growth(ours, Bench.Time("ten jittered copies", svm, twonorm.Jittered(10, 0.1), runs: 1));
    }
}
