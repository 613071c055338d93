namespace Harness.Tests.Support;

/// <summary>Where the checkout and the material beside it are.</summary>
internal static class Workspace
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>A path within the optional folder of mirrored data and oracles beside the checkout.</summary>
    public static string Shared(string path) => Path.GetFullPath(Path.Combine(Root, "..", "shared", path));

    public static string Fixture(string path) => Path.Combine(Root, "src", "Harness.Tests", "Fixtures", path);

    /// <summary>The full path of a file given by its path, or of a program given by its name; null if there is none.</summary>
    public static string? Find(string tool) => Path.IsPathRooted(tool)
        ? Path.Exists(tool) ? tool : null
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, tool)).FirstOrDefault(File.Exists);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Harness.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
