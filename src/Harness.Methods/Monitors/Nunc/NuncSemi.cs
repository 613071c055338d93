using Harness.Methods.Declarations;

namespace Harness.Methods.Monitors;

/// <summary>
/// NUNC Semi-Parametric: <see cref="NuncGlobal"/> at given quantiles, for a stream whose usual distribution is known.
/// </summary>
[Component("nunc-semi", "Compares a sliding window with all values before it, by likelihood ratios at given quantiles.",
    Deterministic = true)]
[Citation(Papers.Nunc)]
[Assumption(NuncPackage.SignAssumption)]
[Assumption("Semi uses the global test, as in the package's code; the package's help calls it local.")]
public sealed class NuncSemi(NuncSemiOptions options) : ILongRunMonitor
{
    private readonly NuncSemiOptions _options = Parameter.Checked(options);

    /// <inheritdoc/>
    public ILongRunWatch Start(Rng random) => _options.Variant == NuncVariant.Package
        ? NuncPackage.Global(_options, _options.Quantiles.Count, _options.Quantiles)
        : new LongRunWatch(_options, _options.Quantiles.Count, _options.Quantiles);
}
