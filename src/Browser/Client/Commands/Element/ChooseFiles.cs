namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Clicks the element, and answers the file chooser that opens, whose input may never be in the document.
    /// </summary>
    /// <exception cref="FileNotFoundException">A file is missing.</exception>
    /// <inheritdoc cref="ClickAsync" path="/exception"/>
    /// <example><code>await browser.Find("button=Attach").ChooseFilesAsync(["photo.png"]);</code></example>
    Task ChooseFilesAsync(IEnumerable<string> paths, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static async Task ChooseFilesAsync(
        ElementTarget element,
        IEnumerable<string> paths,
        CancellationToken cancellationToken
    )
    {
        var deadline = element.Session.Actions.StartDeadline(element.Query);
        var staged = await StagedFiles.BesideAsync(element, paths, cancellationToken).ConfigureAwait(false);
        await using (staged.ConfigureAwait(false))
        {
            await staged.CallAsync("answerChooser", element, [], cancellationToken).ConfigureAwait(false);
            await element
                .Session.Actions.RunAsync(element.Query, new ElementAction.Click(), deadline, cancellationToken)
                .ConfigureAwait(false);
            await deadline
                .Extended(Deadline.Grace / 4)
                .EnforceAsync(UntilChosenAsync, NoChooser, cancellationToken)
                .ConfigureAwait(false);
        }

        async Task UntilChosenAsync(CancellationToken token)
        {
            // A page may send its form as soon as it has the files.
            try
            {
                if (await staged.ExistsAsync(token).ConfigureAwait(false))
                {
                    await staged
                        .RunAsync("stage => stage.chosen", $"The file chooser of {element}", [], token)
                        .ConfigureAwait(false);
                }
            }
            catch (ScriptException)
            {
                // It did so just now.
            }
        }

        Exception NoChooser() =>
            new ElementNotActionableException(
                $"{element} was clicked, but opened no file chooser within {Deadline.Describe(deadline.Limit)}. "
                    + "One that showOpenFilePicker opens cannot be answered."
            );
    }
}
