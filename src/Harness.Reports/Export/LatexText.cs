using System.Text.RegularExpressions;
using Harness.Reports.Text;

namespace Harness.Reports.Export;

/// <summary>Plain text as LaTeX that pdflatex accepts. Scripts other than Latin and Greek are left to a Unicode engine.</summary>
internal static partial class LatexText
{
    private static readonly string[] Greek =
        (@"\alpha \beta \gamma \delta \epsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu "
        + @"\xi o \pi \rho \varsigma \sigma \tau \upsilon \phi \chi \psi \omega").Split(' ');

    public static string Escape(string text) => string.Concat(Minus().Replace(PlainText.OneLine(text), "−").Select(c => c switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $"\\{c}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"$\sim$",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",

        // At the start of a row these would be read as arguments of the line break before it.
        '[' or ']' or '*' => $"{{{c}}}",
        '\u00A0' => "~",
        '“' => "``",
        '”' => "''",
        '–' => "--",
        '−' => "$-$",
        '≤' => @"$\le$",
        '≥' => @"$\ge$",
        '≈' => @"$\approx$",
        'Δ' => @"$\Delta$",
        'Σ' => @"$\Sigma$",
        >= 'α' and <= 'ω' => $"${Greek[c - 'α']}$",
        '±' => @"$\pm$",
        '×' or '✗' => @"$\times$",
        '✓' => @"$\checkmark$",
        '○' => @"$\circ$",
        '△' => @"$\vartriangle$",
        '▲' => @"$\blacktriangle$",
        '\uFFFD' => "?",
        _ => $"{c}",
    }));

    /// <summary>A hyphen that is the sign of a number.</summary>
    [GeneratedRegex(@"(?<=^|[ ([])-(?=\d)")]
    private static partial Regex Minus();
}
