namespace Harness.Cli.Support;

/// <summary>Results go to standard output and messages to standard error. Users' text cannot steer the terminal through either.</summary>
internal static class Terminal
{
    public static void Print(string result) => Console.Out.WriteLine(Plain(result));

    public static void Tell(string message) => Console.Error.WriteLine(Plain(message));

    public static string Plain(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) && c is not ('\n' or '\t') ? '\uFFFD' : c));
}
