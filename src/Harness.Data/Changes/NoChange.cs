using Harness.Methods;
using Harness.Methods.Declarations;

namespace Harness.Data.Changes;

[Component("none", "Both samples come from the source, so every detection is false.")]
internal sealed class NoChange : IChange
{
    public bool Unchanged => true;

    public IChangedSource Fit(Matrix source, Rng random) => new Mixture(source, 0, _ => (_, _) => { });
}
