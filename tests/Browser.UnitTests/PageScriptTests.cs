using System.Text.RegularExpressions;
using Fluent.Browser.PageScript;

namespace UnitTests;

public sealed partial class PageScriptTests
{
    [Fact]
    public void Modules_share_one_scope_so_no_two_declare_the_same_name()
    {
        var assembly = typeof(PageScriptSource).Assembly;
        var names = assembly.GetManifestResourceNames().Where(name => name.EndsWith(".js", StringComparison.Ordinal)).SelectMany(name =>
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            return Declaration().Matches(reader.ReadToEnd()).Select(match => match.Groups[1].Value).ToList();
        });

        names.Should().Contain("resolveLinks").And.OnlyHaveUniqueItems();
    }

    [GeneratedRegex(@"^(?:export )?(?:async )?(?:function\*?|const|let) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
