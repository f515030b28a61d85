namespace ExplorationTests.Planted;

/// <summary>What can be planted in the board. None shows without a fault or a race.</summary>
public enum Bug
{
    None,

    /// <summary>The server takes a message that is sent again for a new one.</summary>
    NoDeduplication,

    /// <summary>A client that reconnects does not ask for what it missed.</summary>
    NoCatchUp,

    /// <summary>A client that reconnects appends the whole history.</summary>
    HistoryAgain,

    DroppedOffline,

    /// <summary>A message leaves the outbox when the socket takes it, and not when the server has.</summary>
    ForgottenOnceSent,

    /// <summary>A client keeps its own message where it first showed it, whatever the server's order.</summary>
    OwnMessageStaysPut,

    OutboxReversed,

    /// <summary>A reload loses what is not sent yet.</summary>
    OutboxInMemory,

    /// <summary>A new tag is sent as the whole list of them.</summary>
    LastWriterWins,

    /// <summary>What comes from an outbox is passed on, and kept from whoever loads the board afresh.</summary>
    LateNotStored,

    ThrowsOffline,
}
