using System.Text.RegularExpressions;

namespace UnitTests;

public sealed partial class PageScriptTests
{
    [Fact]
    public void Modules_share_one_scope_so_no_two_declare_the_same_name()
    {
        var assembly = typeof(PageScriptSource).Assembly;
        var names = assembly
            .GetManifestResourceNames()
            .Where(name => name.EndsWith(".js", StringComparison.Ordinal))
            .SelectMany(name =>
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
                return Declaration().Matches(reader.ReadToEnd()).Select(match => match.Groups[1].Value).ToList();
            });

        names.Should().Contain("resolveLinks").And.OnlyHaveUniqueItems();
    }

    [Theory]
    [InlineData("import { a } from './a.js';\nexport const b = a;", "const b = a;")]
    [InlineData("import {\r\n  a,\r\n  b,\r\n} from './a.js';\r\nexport\nfunction c() {}", "function c() {}")]
    [InlineData("/** @type {number} */ const a = 2\n  * 3;", "const a = 2\n* 3;")]
    [InlineData(
        "/**\n * Why.\n */\n// How.\nconst url = 'http://a';\n\n  imported();",
        "const url = 'http://a';\nimported();"
    )]
    public void A_module_becomes_a_script_however_its_lines_are_broken(string module, string script) =>
        Embedded.AsScript(module).Trim().Should().Be(script);

    [GeneratedRegex(@"^(?:export )?(?:async )?(?:function\*?|const|let) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
