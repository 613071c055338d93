namespace Harness.Methods;

/// <summary>A method cannot work on the data that it was given. The message names the cause and the remedy.</summary>
public sealed class UnusableDataException(string message) : ArgumentException(message);
