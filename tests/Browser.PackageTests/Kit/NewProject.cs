using System.Xml.Linq;

namespace PackageTests;

/// <summary>A project outside the checkout, made from one of the SDK's templates, that knows our feed.</summary>
internal sealed class NewProject : IDisposable
{
    private readonly Scratch _folder = new();

    private NewProject() { }

    public string this[string path] => _folder[path];

    public static async Task<NewProject> FromAsync(string template)
    {
        await Feed.ReadyAsync();
        var project = new NewProject();
        var source = new XElement("add", new XAttribute("key", "local"), new XAttribute("value", Feed.Folder));
        project.Write("nuget.config", new XElement("configuration", new XElement("packageSources", source)).ToString());
        await project.SucceedAsync(
            "new",
            template,
            "--name",
            "App",
            "--output",
            ".",
            "--no-restore",
            "--no-update-check"
        );

        // The template's own test would blur the counts.
        File.Delete(project["Test1.cs"]);
        File.Delete(project["UnitTest1.cs"]);
        return project;
    }

    public void Write(string name, string content) => _folder.Write(name, content);

    /// <summary>Copies a file from Templates.</summary>
    public void Copy(string name) =>
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Templates", name), this[name], overwrite: true);

    /// <param name="changes">
    /// Words such as <c>NUnit@5.0.0</c>, which sets a package's version, <c>-xunit</c>, which removes one, and
    /// <c>OutputType=Exe</c>, which sets a property.
    /// </param>
    public void Edit(string changes)
    {
        var project = XElement.Load(this["App.csproj"]);
        foreach (var change in changes.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = change.TrimStart('-').Split('@', '=');
            project
                .Descendants("PackageReference")
                .Where(item => (string?)item.Attribute("Include") == parts[0])
                .Remove();
            if (change.Contains('@'))
            {
                var package = new XElement(
                    "PackageReference",
                    new XAttribute("Include", parts[0]),
                    new XAttribute("Version", parts[1])
                );
                project.Add(new XElement("ItemGroup", package));
            }
            else if (change.Contains('='))
            {
                project.Add(new XElement("PropertyGroup", new XElement(parts[0], parts[1])));
            }
        }

        project.Save(this["App.csproj"]);
    }

    public void UseTestingPlatform() =>
        Write("global.json", """{ "test": { "runner": "Microsoft.Testing.Platform" } }""");

    public Task AddAsync(string package) => SucceedAsync("add", "package", package, "--prerelease");

    public Task<string> SucceedAsync(params string[] arguments) => Dotnet.SucceedAsync(_folder.Folder, arguments);

    public Task<Outcome> RunAsync(params string[] arguments) => Dotnet.RunAsync(_folder.Folder, arguments);

    public void Dispose() => _folder.Dispose();
}
