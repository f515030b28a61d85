namespace Fluent.Browser.Features;

/// <summary>An internal event: a screenshot matcher has failed, and has left these files.</summary>
/// <param name="Difference">Null where the pictures could not be compared.</param>
internal sealed record PictureMismatch(string Baseline, string Actual, string? Difference);
