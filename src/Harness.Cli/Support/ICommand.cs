using System.CommandLine;

namespace Harness.Cli.Support;

/// <summary>One command of the program; every implementation is found and offered.</summary>
internal interface ICommand
{
    Command Create();
}

/// <summary>The exit codes, which outside scripts rely on.</summary>
internal static class Exit
{
    public const int Done = 0, Regression = 1, BadInput = 2, Unfinished = 3;
}
