namespace Harness.Methods.Monitors;

/// <summary>What the declarations of the three forms of NUNC share.</summary>
internal static class Nunc
{
    public const string Citation = "Romano, Austin, Eckley and Fearnhead. NUNC vignette, R package NUNC 0.9.2.";

    public const string Sign =
        "The corrected variant adds the two terms of the binomial log-likelihood, which the vignette and the package "
        + "subtract, and alarms at K beta, so the vignette's betas do not carry over to it.";
}
