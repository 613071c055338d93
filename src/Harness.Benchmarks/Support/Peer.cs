using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Harness.Methods;

namespace Harness.Benchmarks.Support;

/// <summary>
/// Runs a driver from Peers/ on one thread. Each input becomes three arguments: a file of doubles, row by row, and its rows and
/// columns. The driver prints its CPU seconds and then its answer, one number a line, or exits with 77 if it lacks a package.
/// </summary>
internal static class Peer
{
    private const int LacksPackage = 77;

    /// <summary>
    /// The peer's answer, or null if it is not installed. A driver is a .py file, or a .cpp file that is built first.
    /// </summary>
    public static Timed<double[]>? Run(string driver, params Matrix[] inputs)
    {
        var source = Path.Combine(AppContext.BaseDirectory, "Peers", driver);
        var folder = Directory.CreateTempSubdirectory("harness-peer-");
        try
        {
            string[] arguments = [.. inputs.SelectMany((input, i) => Store(input, Path.Combine(folder.FullName, $"{i}.bin")))];
            var built = Path.Combine(folder.FullName, "driver");
            var output = driver.EndsWith(".py", StringComparison.Ordinal) ? Execute("/usr/bin/python3", [source, .. arguments])
                : Execute("g++", ["-O3", "-march=native", "-w", "-o", built, source]) is null ? null
                : Execute(built, arguments);
            var numbers = output?.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(double.Parse).ToArray();
            return numbers is null ? null : new(numbers[1..], numbers[0]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string[] Store(Matrix input, string path)
    {
        File.WriteAllBytes(path, MemoryMarshal.AsBytes(input.Values.AsSpan()));
        return [path, $"{input.Rows}", $"{input.Columns}"];
    }

    private static string? Execute(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            Environment = { ["OMP_NUM_THREADS"] = "1", ["OPENBLAS_NUM_THREADS"] = "1", ["OPENBLAS_L2_SIZE"] = null },
        };

        // OpenBLAS falls back to slow kernels on processors newer than itself.
        start.Environment["OPENBLAS_CORETYPE"] = Avx512F.IsSupported ? "SkylakeX" : null;
        try
        {
            using var process = Process.Start(start)!;
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode switch
            {
                0 => output,
                LacksPackage => null,
                _ => throw new InvalidOperationException($"{program} {arguments[0]} exited with {process.ExitCode}."),
            };
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
