using System.Collections.Concurrent;
using System.Reflection;

namespace Harness.Methods.Declarations;

/// <summary>What a class that carries <see cref="ComponentAttribute"/> declares.</summary>
internal sealed class Component
{
    private static readonly ConcurrentDictionary<Type, Component> Declared = new();
    private readonly ConstructorInfo _constructor;

    private Component(Type type)
    {
        Type = type;
        Declaration =
            type.GetCustomAttribute<ComponentAttribute>() ?? throw new InvalidOperationException($"{type} lacks [Component].");
        _constructor = type.GetConstructors().MaxBy(constructor => constructor.GetParameters().Length)!;
        Options = _constructor.GetParameters().SingleOrDefault()?.ParameterType ?? typeof(NoOptions);
    }

    public Type Type { get; }

    public ComponentAttribute Declaration { get; }

    public string Name => Declaration.Name;

    /// <summary>The type of its options record.</summary>
    public Type Options { get; }

    public IReadOnlyList<Parameter> Parameters => Parameter.Of(Options);

    public IEnumerable<string> Citations => Type.GetCustomAttributes<CitationAttribute>().Select(citation => citation.Text);

    public IEnumerable<string> Assumptions =>
        Type.GetCustomAttributes<AssumptionAttribute>().Select(assumption => assumption.Text);

    public static Component Of(Type type) => Declared.GetOrAdd(type, static type => new Component(type));

    public TRole CreateDefault<TRole>() => (TRole)Create(Activator.CreateInstance(Options)!);

    public object Create(object options) =>
        _constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, options is NoOptions ? [] : [options], null);
}

/// <summary>The options of a component that has none.</summary>
internal sealed record NoOptions;
