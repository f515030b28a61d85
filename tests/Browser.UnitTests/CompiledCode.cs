using System.Reflection;
using System.Text.RegularExpressions;
using ArchUnitNET.Loader;

namespace UnitTests;

/// <param name="Folder">Where it is declared, with slashes.</param>
internal sealed record PlacedType(string Name, string Folder);

/// <summary>Which of an assembly's types use which, read from its compiled code.</summary>
internal sealed partial class CompiledCode
{
    // Public types share one namespace, so only the sources say which folder a type belongs to.
    private readonly Dictionary<string, PlacedType> _types = [];

    public CompiledCode(Assembly assembly, string sources)
    {
        foreach (
            var file in Directory
                .EnumerateFiles(sources, "*.cs", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
        )
        {
            Place(file, Path.GetRelativePath(sources, Path.GetDirectoryName(file)!).Replace('\\', '/'));
        }

        var uses = new ArchLoader()
            .LoadAssembly(assembly)
            .Build()
            .Types.SelectMany(type =>
                type.Dependencies.Select(dependency =>
                    (From: Find(type.FullName), To: Find(dependency.Target.FullName))
                )
            );
        Uses = [.. uses.Where(use => use is (not null, not null)).Select(use => (use.From!, use.To!)).Distinct()];
    }

    public IEnumerable<string> Folders => _types.Values.Select(type => type.Folder);

    public IReadOnlyList<(PlacedType From, PlacedType To)> Uses { get; }

    private void Place(string file, string folder)
    {
        if (folder.Split('/')[0] is "obj" or "bin")
        {
            return;
        }

        var code = File.ReadAllText(file);
        foreach (var name in TopLevelType().Matches(code).Select(match => match.Groups[1].Value))
        {
            _types.TryAdd($"{Namespace().Match(code).Groups[1].Value}.{name}", new PlacedType(name, folder));
        }
    }

    /// <summary>A nested type, such as a lambda's or an async method's, counts as the type around it.</summary>
    private PlacedType? Find(string fullName) =>
        _types.GetValueOrDefault(fullName.Split('+', '/', '`', '<', '[', '&')[0]);

    [GeneratedRegex(
        @"^(?:public|internal) (?:\w+ )*?(?:class|interface|record struct|record|struct|enum|delegate \S+) (\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex TopLevelType();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();
}
