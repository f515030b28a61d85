namespace AppTests.Kit;

/// <summary>What must work in every editor, while another user's cursor is in the document.</summary>
public static class Editing
{
    /// <param name="editor">Empty, and shared by Ann in Chromium and Bob in Firefox.</param>
    /// <param name="paragraph">Finds each line in it.</param>
    /// <param name="cursor">Finds another user's cursor.</param>
    public static async Task ExerciseAsync(IMultiBrowser users, IMultiElement editor, string paragraph, string cursor)
    {
        await editor["ann"].SetValueAsync("one two\nthree");
        await ShowAsync("one two", "three");

        await editor["ann"].PlaceCaretAsync(2);
        await Expect(users["bob"].Find(cursor)).ToExistAsync();
        await editor["bob"].SelectTextAsync("ne tw");
        $"{await editor["bob"].GetSelectionAsync()}".Should().Be("1..6 \"ne tw\"");
        await users["bob"].PasteAsync("X");
        await ShowAsync("oXo", "three");

        await editor["bob"].PlaceCaretAsync(0);
        await users["bob"].TypeAsync("B");
        await ShowAsync("BoXo", "three");
        await editor["ann"].SelectRangeAsync(4..6);
        (await editor["ann"].GetSelectionAsync()).Text.Should().Be("\nt");
        await users["ann"].PressAsync("Delete");
        await ShowAsync("BoXohree");

        await editor["ann"].PlaceCaretAsync(^1);
        await using var composition = await users["ann"].ComposeAsync("に");
        await composition.UpdateAsync("にほん");
        await composition.CommitAsync("日本");
        await ShowAsync("BoXohre日本e");

        async Task ShowAsync(params string[] lines) =>
            (await Expect(editor.FindAll(paragraph)).ToConvergeAsync(new() { Ignore = cursor })).Should().Equal(lines);
    }
}
