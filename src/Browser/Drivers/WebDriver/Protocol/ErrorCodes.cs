namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>W3C error codes, and the numeric statuses that stand for them in the JSON Wire Protocol.</summary>
internal static class ErrorCodes
{
    public const string DetachedShadowRoot = "detached shadow root";
    public const string InsecureCertificate = "insecure certificate";
    public const string InvalidSession = "invalid session id";
    public const string JavaScriptError = "javascript error";
    public const string NoSuchAlert = "no such alert";
    public const string NoSuchElement = "no such element";
    public const string NoSuchFrame = "no such frame";
    public const string ScriptTimeout = "script timeout";
    public const string StaleElement = "stale element reference";
    public const string Timeout = "timeout";
    public const string UnableToCapture = "unable to capture screen";
    public const string UnexpectedAlert = "unexpected alert open";
    public const string UnknownCommand = "unknown command";
    public const string UnknownMethod = "unknown method";
    public const string UnsupportedOperation = "unsupported operation";

    private const int UnknownErrorStatus = 13;

    // Those from 60 on are Selenium's and chromedriver's additions.
    private static readonly (int Status, string Code)[] Statuses =
    [
        (6, InvalidSession),
        (7, NoSuchElement),
        (8, NoSuchFrame),
        (9, UnknownCommand),
        (10, StaleElement),
        (11, "element not interactable"),
        (12, "invalid element state"),
        (UnknownErrorStatus, ProtocolException.UnknownError),
        (15, "element not selectable"),
        (17, JavaScriptError),
        (21, Timeout),
        (23, ProtocolException.NoSuchWindow),
        (24, "invalid cookie domain"),
        (25, "unable to set cookie"),
        (26, UnexpectedAlert),
        (27, NoSuchAlert),
        (28, ScriptTimeout),
        (29, "invalid coordinates"),
        (30, UnsupportedOperation),
        (32, "invalid selector"),
        (19, "invalid selector"),
        (51, "invalid selector"),
        (52, "invalid selector"),
        (33, "session not created"),
        (34, "move target out of bounds"),
        (60, "element not interactable"),
        (61, "invalid argument"),
        (62, "no such cookie"),
        (63, UnableToCapture),
        (64, "element click intercepted"),
        (65, "no such shadow root"),
        (66, DetachedShadowRoot),
        (405, UnsupportedOperation),
    ];

    public static string Of(int status) =>
        Array.Find(Statuses, entry => entry.Status == status).Code ?? ProtocolException.UnknownError;

    public static int StatusOf(string code) =>
        Array.Find(Statuses, entry => entry.Code == code) is { Code: not null } known
            ? known.Status
            : UnknownErrorStatus;

    /// <summary>Whether the server does not have the command at all.</summary>
    public static bool IsUnsupported(this ProtocolException error) =>
        error.Error is UnknownCommand or UnknownMethod or UnsupportedOperation;
}
