namespace AppTests.Kit;

/// <summary>The Yjs server of the Tiptap and Lexical pages.</summary>
public sealed class Hocuspocus : AppServer, IAsyncLifetime
{
    protected override string[] Prepare() => ["node", Installed("web/hocuspocus.js"), $"{Port}"];
}
