using System.CommandLine;
using System.Text;
using Harness.Experiments;
using Harness.Experiments.Specs;

namespace Harness.Cli.Support;

/// <summary>The text of docs/reference.md.</summary>
internal static class Reference
{
    public static string Write(Command root)
    {
        var page = new StringBuilder("# Reference\n\n`make docs` writes this page from the declarations in the code.\n\n## Commands\n");
        foreach (var (path, command) in root.Subcommands.SelectMany(command => Leaves(command, root.Name)))
        {
            page.Append($"\n### {path}\n\n{command.Description}\n");
            Table(page, ["Argument", "Meaning"],
            [
                .. command.Arguments.Select(argument => Row(argument.Name + (argument.Arity.MaximumNumberOfValues > 1 ? "..." : ""), argument.Description)),
                .. command.Options.Select(option => Row($"{option.Name} {option.HelpName}".Trim(), option.Description + Default(option))),
            ]);
        }

        page.Append("\n## Keys of a spec\n");
        foreach (var (title, record) in Glossary.Sections)
        {
            Keys(page.Append($"\n### {title}\n"), record);
        }

        HashSet<string> shown = [];
        foreach (var (title, role) in Glossary.Roles)
        {
            page.Append($"\n## {title}\n");
            foreach (var component in Components.All.Of(role).Where(component => shown.Add(component.Type.Name)))
            {
                Keys(page.Append($"\n### {component.Name}\n\n{component.Declaration.Summary}\n"), component.Options);
                page.Append(string.Concat(Glossary.Facts(component).Select((fact, index) => $"{(index == 0 ? "\n" : "")}- {fact}\n")));
            }
        }

        return page.ToString().TrimEnd();
    }

    private static IEnumerable<(string Path, Command Command)> Leaves(Command command, string parent) => command.Subcommands.Count == 0
        ? [($"{parent} {command.Name}", command)]
        : command.Subcommands.SelectMany(child => Leaves(child, $"{parent} {command.Name}"));

    private static string Default(Option option) => option.HasDefaultValue && option.GetDefaultValue() is { } value and not bool ? $" Default: `{value}`." : "";

    private static string[] Row(string name, params string?[] texts) => [$"`{name}`", .. texts.Select(text => text ?? "")];

    private static void Keys(StringBuilder page, Type record) =>
        Table(page, ["Key", "Takes", "Default", "Meaning"], [.. Glossary.Keys(record).Select(key => Row(key.Key, key.Takes, key.Default, key.Meaning))]);

    private static void Table(StringBuilder page, string[] heading, string[][] rows)
    {
        string[][] lines = rows.Length == 0 ? [] : [heading, [.. heading.Select(_ => "---")], .. rows];
        foreach (var (index, cells) in lines.Index())
        {
            page.Append($"{(index == 0 ? "\n" : "")}| {string.Join(" | ", cells.Select(cell => cell.Replace("|", @"\|", StringComparison.Ordinal)))} |\n");
        }
    }
}
