namespace Harness.Tests.Support;

/// <summary>
/// A test that is skipped, visibly, unless all its needs are there: "shared/..." paths, programs, or full paths.
/// </summary>
internal sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] needs) => Skip = Lacking(needs);

    public static string? Lacking(string[] needs) => needs
        .Where(need =>
            Workspace.Find(need.StartsWith("shared/", StringComparison.Ordinal) ? Workspace.Shared(need[7..]) : need) is null)
        .Select(need => $"needs {need}")
        .FirstOrDefault();
}

/// <inheritdoc cref="FactNeedingAttribute"/>
internal sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params string[] needs) => Skip = FactNeedingAttribute.Lacking(needs);
}
