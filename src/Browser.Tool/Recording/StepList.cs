using System.Collections.Immutable;

namespace Fluent.Browser.Tool;

/// <summary>An assertion that the person may add, for a change that another user's step seems to have caused.</summary>
internal sealed record Offer(int CauseId, Step.Assertion Assertion);

/// <summary>The steps of a recording. It joins events that a person thinks of as one step. It has one writer.</summary>
internal sealed class StepList
{
    private const int MostOffers = 12;

    private int _lastId;

    public ImmutableList<Step> Steps { get; private set; } = [];

    /// <summary>The newest first.</summary>
    public ImmutableList<Offer> Offers { get; private set; } = [];

    public void Add(Step step)
    {
        if (LastOf(step.Lane) is { } last && Join(last, step) is { } joined)
        {
            Replace(last, joined);
        }
        else
        {
            Steps = Steps.Add(step with { Id = ++_lastId });
        }
    }

    /// <summary>Changes a user's step, if it is the latest and of that kind.</summary>
    /// <param name="change">Gives null to take the step back.</param>
    public void Amend<TStep>(int lane, Func<TStep, Step?> change)
        where TStep : Step
    {
        if (LastOf(lane) is not TStep last)
        {
            return;
        }

        if (change(last) is { } changed)
        {
            Replace(last, changed);
        }
        else
        {
            Remove(last.Id);
        }
    }

    public void NoteDialog(int lane)
    {
        if (Steps.FindLast(step => step.Lane == lane && step is not Step.Assertion) is { } cause)
        {
            Replace(cause, cause with { OpensDialog = true });
        }
    }

    /// <summary>The step that the test ends with, if it is that user's.</summary>
    public Step? LastOf(int lane) => Steps is [.., var last] && last.Lane == lane ? last : null;

    public void Remove(int id)
    {
        Steps = Steps.RemoveAll(step => step.Id == id);
        Offers = Offers.RemoveAll(offer => offer.CauseId == id);
    }

    /// <summary>Offers an assertion, if the latest action was another user's.</summary>
    public void Suggest(Step.Assertion change)
    {
        var cause = Steps.FindLast(step => step is not (Step.Assertion or Step.Gap));
        if (cause is null || cause.Lane == change.Lane)
        {
            return;
        }

        // What the element showed earlier after the same step has passed, and a test could miss it.
        var kept = Offers.RemoveAll(offer =>
            offer.CauseId == cause.Id
            && offer.Assertion.Lane == change.Lane
            && $"{offer.Assertion.Chain}" == $"{change.Chain}"
        );
        Offers = [new Offer(cause.Id, change with { Id = ++_lastId }), .. kept.Take(MostOffers - 1)];
    }

    /// <summary>Puts an offered assertion after its cause, however many steps have followed since.</summary>
    public void Accept(int id)
    {
        var offer = Offers.Find(offer => offer.Assertion.Id == id)
            ?? throw new BrowserException("That assertion is no longer on offer.");
        var place = Steps.FindIndex(step => step.Id == offer.CauseId) + 1;
        place += Steps.Skip(place).TakeWhile(step => step is Step.Assertion).Count();
        Steps = Steps.Insert(place, offer.Assertion);
        Offers = Offers.Remove(offer);
    }

    private static Step? Join(Step last, Step next) =>
        (last, next) switch
        {
            ({ OpensDialog: true }, _) => null,
            (Step.Click { OnlyFocuses: true } click, Step.Fill fill) when Same(click.Element, fill.Element) => fill,
            (Step.Click { OpensChooser: true }, Step.Upload { ByChooser: false }) => next,
            (Step.Fill earlier, Step.Fill fill) when Same(earlier.Element, fill.Element) => fill with
            {
                Element = earlier.Element,
            },
            (Step.Typing earlier, Step.Typing typing) when Same(earlier.Element, typing.Element) => earlier with
            {
                Text = earlier.Text + typing.Text,
            },
            (Step.Typing { Text: [.., _, var end] } typing, Step.Press { Keys: "Backspace", Element: { } element })
                when Same(typing.Element, element) && !char.IsSurrogate(end) => typing with
            {
                Text = typing.Text[..^1],
            },
            (Step.Choose earlier, Step.Choose choice) when Same(earlier.Element, choice.Element) => choice,
            _ => null,
        };

    private static bool Same(RecordedElement one, RecordedElement other) => one.Id == other.Id;

    private void Replace(Step old, Step step) =>
        Steps = Steps.SetItem(
            Steps.FindIndex(each => each.Id == old.Id),
            step with
            {
                Id = old.Id,
                Lane = old.Lane,
                Window = old.Window,
                OpensDialog = old.OpensDialog || step.OpensDialog,
            }
        );
}
