namespace Fluent.Browser.Inspecting;

/// <summary>Does what the inspector's page asks for: see Page/connection.js.</summary>
internal static class InspectorRequests
{
    public static async Task<JsonNode?> AnswerAsync(
        IInspected subject,
        JsonElement request,
        CancellationToken cancellationToken
    )
    {
        switch (request.Text("type"))
        {
            case "match":
                var chain = ChainParser.Parse(request.Text("chain"));
                var matches = subject.Users.Select(user => MatchAsync(user, chain, cancellationToken));
                return new JsonArray(await Task.WhenAll(matches).ConfigureAwait(false));
            case "pick":
                var picked = await ElementPicker
                    .PickAsync(User().Session, User().Window, ViewportPoint.Read(request), cancellationToken)
                    .ConfigureAwait(false);
                return SecretVault.MaskAll(picked);
            case "window":
                User().ShowWindow(request.GetProperty("window").GetInt32());
                return null;
            case "input" when !subject.IsAtRest:
                throw new BrowserException("A command is running, so the screen takes no input.");
            case "input":
                await User().SendAsync(StepsOf(request), cancellationToken).ConfigureAwait(false);
                return null;
            case var other:
                await subject.HandleAsync(other, request, cancellationToken).ConfigureAwait(false);
                return null;
        }

        InspectedUser User() => subject.Users[request.GetProperty("lane").GetInt32()];
    }

    private static async Task<JsonNode?> MatchAsync(InspectedUser user, Query chain, CancellationToken token)
    {
        try
        {
            user.Session.Lifetime.ThrowIfClosed();
            var (count, marks, remark) = await ElementPicker
                .MatchAsync(user.Session, user.Window, chain, token)
                .ConfigureAwait(false);
            return new JsonObject
            {
                ["count"] = count,
                ["marks"] = JsonSerializer.SerializeToNode(marks, JsonSerializerOptions.Web),
                ["remark"] = remark,
            };
        }
        catch (BrowserException error) when (error is not SelectorSyntaxException)
        {
            return new JsonObject
            {
                ["count"] = 0,
                ["marks"] = new JsonArray(),
                ["remark"] = SecretVault.MaskAll(error.Message),
            };
        }
    }

    /// <summary>Each request is a whole gesture, so a page that closes leaves no key or button down.</summary>
    private static IReadOnlyList<InputStep> StepsOf(JsonElement input) =>
        input.Text("gesture") switch
        {
            "hover" => [new InputStep.MouseMove(ViewportPoint.Read(input))],
            "press" => Keyboard.Holding([.. Key.Of((KeyModifiers)input.Number("modifiers"))], PressOf(input)),
            "wheel" => [new InputStep.Wheel(ViewportPoint.Read(input), input.Number("deltaX"), input.Number("deltaY"))],
            "keys" => Keyboard.Chord(input.Text("keys")),
            "paste" => [new InputStep.InsertText(input.Text("text"))],
            var other => throw new BrowserException($"There is no gesture \"{other}\"."),
        };

    /// <summary>A click, or a drag if it has a path.</summary>
    private static List<InputStep> PressOf(JsonElement input)
    {
        var button = Enum.Parse<MouseButton>(input.Text("button"));
        var count = (int)input.Number("count");
        var path = input.GetProperty("path").EnumerateArray().Select(ViewportPoint.Read);
        return
        [
            new InputStep.MouseMove(ViewportPoint.Read(input)),
            new InputStep.MouseDown(button, count),
            .. path.Select(point => new InputStep.MouseMove(point)),
            new InputStep.MouseUp(button, count),
        ];
    }
}
