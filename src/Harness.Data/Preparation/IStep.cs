namespace Harness.Data.Preparation;

/// <summary>One step in the preparation of a data set.</summary>
internal interface IStep;
