namespace Harness.Methods.Declarations;

/// <summary>A component with its options, as a spec or a command line chose them.</summary>
internal abstract record Configured(Component Component, object Options)
{
    /// <summary>The name that the spec gives it in place of the component's own. It changes no trial.</summary>
    public string? Label { get; init; }

    public Scaling Scaling => (Options as IRescaling)?.Scaling
        ?? new(Component.Name, Component.Declaration.Growth, Component.Declaration.MaxRows, Component.Declaration.Alternative);

    public object Instantiate() => Component.Create(Options);

    public IEnumerable<string> Warnings() => (Options as ICautioned)?.Warnings() ?? [];
}

/// <inheritdoc/>
/// <typeparam name="TRole">
/// The interface that the component implements. As the type of a key, it says what may be named there.
/// </typeparam>
internal sealed record Configured<TRole>(Component Component, object Options) : Configured(Component, Options)
{
    public TRole Create() => (TRole)Instantiate();
}
