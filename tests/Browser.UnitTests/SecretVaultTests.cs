using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;

namespace UnitTests;

public sealed class SecretVaultTests
{
    [Fact]
    public void A_secret_is_masked_however_it_is_escaped() =>
        Gen.String[Gen.Char["aZ@*!~&<'(\"\\%+é \n"], 1, 10]
            .Holds(middle =>
            {
                var (value, vault) = ($"Q{middle}W", new SecretVault());
                vault.Add(new Secret(value));
                var inJson = JsonSerializer.Serialize(value);
                string[] spellings =
                [
                    value,
                    System.Net.WebUtility.HtmlEncode(value),
                    Uri.EscapeDataString(value),
                    System.Net.WebUtility.UrlEncode(value),
                    inJson,
                    JsonSerializer.Serialize(Json.Quote(value)).Replace(@"\u0022", "\"", StringComparison.Ordinal),
                ];

                spellings
                    .Select(vault.Mask)
                    .Should()
                    .OnlyContain(masked => !masked.Contains('Q') && !masked.Contains('W'), "the secret is {0}", inJson);
            });

    [Fact]
    public void A_secret_is_masked_in_a_form_in_collapsed_text_and_in_JSON_results()
    {
        var vault = new SecretVault();
        vault.Add(new Secret("P@ss*  w0rd!\n"));

        vault.Mask("a=P%40ss*++w0rd%21 or P@ss* w0rd!").Should().Be("a=******** or ********");
        ((JsonNode)vault.MaskValue(JsonNode.Parse("""{"a":["P@ss* w0rd!",1]}"""))!)
            .ToJsonString()
            .Should()
            .Be("""{"a":["********",1]}""");
    }

    [Fact]
    public void The_first_words_of_a_secret_are_masked_where_a_message_shortens_it()
    {
        var vault = new SecretVault();
        vault.Add(new Secret("correct horse battery"));

        vault
            .Mask("<p>Yours is correct horse…</p> is not correct")
            .Should()
            .Be("<p>Yours is ********…</p> is not correct");
    }
}
