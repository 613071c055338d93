using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Harness.Reports.Text;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;

namespace Harness.Reports.Html;

/// <summary>Renders a self-contained page from one of the embedded templates.</summary>
internal static class Page
{
    private static readonly ConcurrentDictionary<string, Template> Templates = new();

    /// <summary>The template sees the model as <c>page</c>, and the functions of parts.sbn.</summary>
    public static string Render(string template, object model)
    {
        // By default Scriban silently cuts long output and stops long loops.
        var context = new EscapingContext { StrictVariables = true, LimitToString = 0, LoopLimit = 0 };
        var script = Resource("tables.js");
        context.PushGlobal(new ScriptObject
        {
            ["page"] = model,
            ["style"] = new Markup(Resource("style.css")),
            ["script"] = new Markup(script),

            // The page's policy lets this script run, and no other.
            ["script_hash"] = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))),
        });
        return Templates.GetOrAdd(template, name => Template.Parse(Resource("parts.sbn") + Resource($"{name}.sbn"), name))
            .Render(context).TrimStart();
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>Escapes every value, so that no template can forget to.</summary>
    private sealed class EscapingContext : TemplateContext
    {
        public override TemplateContext Write(SourceSpan span, object? textAsObject) =>
            Write(textAsObject is Markup markup ? markup.Html : Markup.Escape(ObjectToString(textAsObject) ?? ""));
    }
}
