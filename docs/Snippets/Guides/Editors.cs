// begin-snippet: carets
using Fluent.Browser.NUnit;
using NUnit.Framework;

namespace Shop.Tests;

public sealed class EditorTests : BrowserTest
{
    [Test]
    public async Task PastesAndComposes()
    {
        await Browser.NavigateAsync("data:text/html,<div contenteditable><p>one two</p><p>three</p></div>");
        var editor = Browser.Find("div");

        await editor.SelectTextAsync("two");
        await Browser.PasteAsync("2", "<b>2</b>");

        await editor.PlaceCaretAsync(^0);
        await using var composition = await Browser.ComposeAsync("にほん");
        await composition.CommitAsync("日本");

        await editor.SelectRangeAsync(4..);
        Console.WriteLine(await editor.GetSelectionAsync()); // 4..13 "2\nthree日本"
    }
}
// end-snippet
