using System.Collections.Concurrent;

namespace Fluent.Browser.Tool;

/// <summary>Turns what one user's pages report into steps: see Script/messages.js.</summary>
internal sealed class RecordedUser(int lane, Session session, string firstWindow, StepList steps, RecordedFiles files)
{
    private const string Channel = "__fluentBrowserRecorder";

    private readonly ConcurrentDictionary<string, Task<DocumentPlace?>> _documents = new();

    public UserWindows Windows { get; } = new(firstWindow);

    /// <summary>Has each later document of the session report what is done in it.</summary>
    /// <param name="userAmongOthers">The user's name, or null if there is no other.</param>
    /// <param name="enqueue">Runs work after that of all earlier messages, from any user.</param>
    public async Task ListenAsync(
        string? userAmongOthers,
        Action<Func<Task>> enqueue,
        CancellationToken cancellationToken
    )
    {
        var script = RecorderScript.For(Channel, session.Options.TestIdAttribute, userAmongOthers);
        await session.Driver.Require<IPageChannels>("record").OpenChannelAsync(Channel, Receive, cancellationToken);
        await session.Driver.Require<IInitScripts>("record").AddInitScriptAsync(script, cancellationToken);
        session.Subscribe<DialogOpened>(dialog =>
        {
            if (dialog.Kind != DialogKind.BeforeUnload)
            {
                enqueue(() => Task.Run(() => steps.NoteDialog(lane), CancellationToken.None));
            }

            return dialog.AcceptAsync();
        });

        // The search starts now, and not in its turn, since the document may soon be gone.
        void Receive(IFrame frame, string text)
        {
            var reading = Background.Run(async () =>
            {
                var message = Json.Parse(text);
                return (message, await PlaceOfAsync(message));
            });
            enqueue(async () =>
            {
                var (message, place) = await reading;
                await RecordAsync(message, place);
            });
        }
    }

    /// <summary>
    /// A page can send what it likes. So its chain is read as data and written anew, and never copied.
    /// </summary>
    private static Query ChainOf(JsonElement message) =>
        message.Text("chain") is { Length: > 0 } code
        && ChainParser.Parse(code) is var chain
        && chain.Links.All(TestWriter.CanWrite)
            ? chain
            : throw new BrowserException("No chain leads to its element.");

    private static string KeysOf(JsonElement message)
    {
        var keys = message.Text("keys");
        Keyboard.Chord(keys);
        return keys;
    }

    private static List<string> TextsOf(JsonElement message, string name) =>
        [.. message.GetProperty(name).EnumerateArray().Select(text => text.GetString()!)];

    private async Task<DocumentPlace?> PlaceOfAsync(JsonElement message)
    {
        var (token, isTop) = (message.Text("document"), message.IsTrue("isTop"));
        var first = _documents.GetOrAdd(token, _ => DocumentFinder.FindAsync(session, token, isTop));

        // The best chain for an iframe changes with the page around it.
        var isInFrame = !isTop && message.Find("chain") is not null;
        return (isInFrame ? await DocumentFinder.FindAsync(session, token, isTop) : null) ?? await first;
    }

    private async Task RecordAsync(JsonElement message, DocumentPlace? place)
    {
        var isTop = message.IsTrue("isTop");
        place ??= isTop ? new DocumentPlace(Windows.Current, Query.Root) : null;
        var kind = message.Text("kind");
        if (kind == "file")
        {
            await files.SaveAsync(message.Text("file"), message.GetProperty("content").GetBytesFromBase64());
            return;
        }

        if (place is null)
        {
            if (message.Find("chain") is not null && kind != "change")
            {
                steps.Add(new Step.Gap("A step is missing here: its frame had left the page.") { Lane = lane });
            }

            return;
        }

        var arrival = kind == "arrival" && isTop ? Windows.StepTo(place.Window, message) : null;
        if (isTop)
        {
            Windows.NotePage(place.Window, message.Text("title"), message.Text("url"));
        }

        if ((arrival ?? Interpret(kind, message, place)) is { } step)
        {
            var time = DateTimeOffset.FromUnixTimeMilliseconds((long)message.Number("time"));
            Windows.NoteAction(place.Window, time);
            steps.Add(step with { Lane = lane, Window = Windows.Describe(place.Window) });
        }
    }

    /// <returns>The step to add, unless the message only changes what is there.</returns>
    private Step? Interpret(string kind, JsonElement message, DocumentPlace place)
    {
        switch (kind)
        {
            case "click":
                var button = Enum.Parse<MouseButton>(message.Text("button"));
                return new Step.Click(Element(), button, (KeyModifiers)message.Number("modifiers"))
                {
                    OnlyFocuses = message.IsTrue("onlyFocuses"),
                };
            case "background":
                return new Step.Gap("A click on the page's background is left out here.");
            case "fill":
                return new Step.Fill(Element(), message.Text("value"), message.IsTrue("isPassword"));
            case "type":
                return new Step.Typing(Element(), message.Text("text"));
            case "press":
                return new Step.Press(message.Find("chain") is null ? null : Element(), KeysOf(message));
            case "choose":
                return new Step.Choose(Element(), TextsOf(message, "texts"), message.IsTrue("isMultiple"));
            case "upload":
                var paths = TextsOf(message, "names").Zip(TextsOf(message, "files"), files.Reserve).ToList();
                if (message.Find("chain") is not null)
                {
                    return new Step.Upload(Element(), paths);
                }

                steps.Amend<Step.Click>(lane, click => new Step.Upload(click.Element, paths, ByChooser: true));
                break;
            case "secondClick":
                steps.Amend<Step.Click>(lane, click => new Step.DoubleClick(click.Element));
                break;
            case "toggle":
                steps.Amend<Step.Click>(lane, click => new Step.Toggle(click.Element, message.IsTrue("checked")));
                break;
            case "drop":
                steps.Amend<Step.Click>(lane, click => new Step.Drag(click.Element, Element()));
                break;
            case "chooser":
                steps.Amend<Step.Click>(lane, click => click with { OpensChooser = true });
                break;
            case "lineBreak":
                steps.Amend<Step.Press>(lane, _ => null);
                break;
            case "leaving" when place.Frames.Links.IsEmpty:
                Windows.NoteLeaving(place.Window);
                break;
            case "change":
                var check = Enum.Parse<AssertionKind>(message.Text("check"));
                var change = new Step.Assertion(Element().Chain, check, message.Text("text"));
                steps.Suggest(change with { Lane = lane, Window = Windows.Describe(place.Window) });
                break;
        }

        return null;

        RecordedElement Element() =>
            new(new Query([.. place.Frames.Links, .. ChainOf(message).Links]), message.TextOrNull("element") ?? "");
    }
}
