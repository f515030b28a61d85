namespace Fluent.Browser.Exploration;

/// <summary>What tokens look like.</summary>
internal static class TokenShapes
{
    // No vowels, so that no word is spelt, and nothing that looks like another character.
    private const string Letters = "bcdfghjkmnpqrstvwxz";
    private const string Digits = "23456789";
    private const int LongestName = 12;

    // Ideographs: one UTF-16 unit each, with no case, and nothing that an editor takes for a shortcut.
    private const int FirstCharacter = 0x4E00;
    private const int Characters = 0x5000;

    public static string Word(string author, Random random)
    {
        var name = string.Concat(author.Where(char.IsAsciiLetterOrDigit).Take(LongestName)).ToLowerInvariant();
        return $"{(name.Length > 0 ? name : "user")}-{OneOf(Letters)}{OneOf(Digits)}{OneOf(Letters)}";

        char OneOf(string characters) => characters[random.Next(characters.Length)];
    }

    public static string Character(Random random) => $"{(char)(FirstCharacter + random.Next(Characters))}";
}
