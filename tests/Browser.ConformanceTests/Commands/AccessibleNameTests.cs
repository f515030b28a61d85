namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class AccessibleNameTests : Conformance
{
    [Fact]
    public Task References_come_first_and_are_followed_one_step() =>
        NamesAre(
            """
            <b id=boat>Ferry</b><b id=far aria-labelledby=boat>Quay</b><b id=blank> </b>
            <button id=own aria-label=Book aria-labelledby='own gone boat' data-name='Book Ferry'>+</button>
            <button aria-labelledby=far data-name=Quay>+</button>
            <button aria-labelledby=blank aria-label=' ' data-name=Sail>Sail</button>
            <p id=line>Leave <button aria-labelledby=line data-name='Leave now please'>now</button> please</p>
            <h2 data-name='Deck plan'><b id=deck>Deck</b> <a href=# aria-labelledby=deck>plan</a></h2>
            <button id=scripted data-name=Ferry>+</button><script>scripted.ariaLabelledByElements = [boat]</script>
            """
        );

    [Fact]
    public Task What_is_hidden_counts_only_inside_a_hidden_label() =>
        NamesAre(
            """
            <p id=unseen hidden>Life <i aria-hidden=true>vest</i><style>i { color: red }</style></p>
            <p id=seen>Life <i hidden>vest</i>boat</p>
            <input aria-labelledby=unseen data-name='Life vest'><input aria-labelledby=seen data-name='Life boat'>
            <label for=cabin hidden>Cabin <i hidden>class</i></label><input id=cabin data-name='Cabin class'>
            <a href=# data-name=Aft><i style=visibility:hidden title=Fore>Mid<b style=visibility:visible>Aft</b></i></a>
            <div role=link data-name=Menu><details><summary>Menu</summary>Soup<p>Fish</p></details></div>
            <p aria-hidden=true><button data-name=''>Unheard</button></p>
            """
        );

    [Fact]
    public Task A_control_inside_a_label_gives_its_value() =>
        NamesAre(
            """
            <label><input type=radio data-name='Stay 2 nights'>Stay<input value=2 aria-label=Count>nights</label>
            <label><input type=radio data-name='Seat aft'>Seat<select><option>fore<option selected label=aft>x</select></label>
            <label><input type=radio data-name='Heat low'>Heat <b role=slider aria-valuenow=1 aria-valuetext=low></b></label>
            <label><input type=radio data-name='Tea green'>Tea <b role=listbox><i role=option>black</i>
              <i role=option aria-selected=true>green</i></b></label>
            <label><input type=radio data-name=PIN>PIN <input type=password value=1234></label>
            <b id=wait>Wait</b><input id=span value=5 aria-labelledby='wait span unit' data-name='Wait 5 min'><b id=unit>min</b>
            <label id=port>Port <input aria-labelledby=port value=Oslo placeholder=Town data-name=Port></label>
            """
        );

    [Fact]
    public Task Markup_has_its_own_means_of_naming() =>
        NamesAre(
            """
            <label for=age>Age</label><label>in years <input id=age title=No data-name='Age in years'></label>
            <label for=go>Depart</label><button id=go data-name=Depart>Go</button>
            <input type=submit data-name=Submit><input type=reset value='' title=Clear data-name=Clear>
            <input type=image alt='' title=Zoom data-name=Zoom><textarea placeholder=Notes data-name=Notes>x</textarea>
            <fieldset data-name=Crew><p>All</p><legend>Crew</legend><legend>Cooks</legend></fieldset>
            <figure data-name=Dawn><img data-name=Dawn><figcaption>Dawn</figcaption></figure>
            <select><optgroup label=North data-name=North><option label=Bergen data-name=Bergen>BGO</select>
            <svg data-name=Route><title>Route</title><a href=# xlink:title=Stop data-name=Stop><rect /></a></svg>
            <button data-name=Print><svg><title>Print</title><desc>A printer</desc></svg></button>
            <button data-name=Save><img role=none alt=Disk title=Disk><svg role=none><title>Disk</title></svg>Save</button>
            <svg><symbol id=bin><title>Delete</title></symbol></svg><button data-name=Delete><svg><use href=#bin /></svg></button>
            <nav data-name=''>Links</nav><a href=# title=Help data-name=Help> </a>
            """
        );

    [Fact]
    public Task Content_is_joined_as_it_is_laid_out() =>
        NamesAre(
            """
            <button data-name=Seasick><b>Sea</b><i style=display:contents>si&shy;ck</i></button>
            <button data-name='One two three four'>One<br>two<div>three</div>four</button>
            <button data-name='Up Down'>Up<hr aria-hidden=true>Do<hr hidden>wn</button>
            <a href=# data-name='Flag Norway'><img alt=Flag>Norway</a>
            <div role=button data-name='Pay 20 now'><template shadowrootmode=open>Pay <slot></slot> now</template>20</div>
            <p role=link aria-owns=fare data-name='Adult 40'>Adult</p><h2 data-name=Fares>Fares <b id=fare>40</b></h2>
            <p id=yin role=link aria-owns=yang data-name='Yin Yang'>Yin</p><p id=yang aria-owns=yin>Yang</p>
            <p role=menuitem data-name=Share>Share<b role=menu><i role=menuitem>Mail</i></b></p>
            <div role=treeitem data-name='Decks 2'>Decks <b>2</b><div><div role=treeitem>Sun</div></div></div>
            """
        );

    [Fact]
    public Task Generated_text_is_a_part_of_content() =>
        NamesAre(
            """
            <style>
              .price::before { content: '$' attr(data-sum) ' / "' } .price::after { content: '"' }
              .block::before { content: 'New'; display: block }
              .unseen::before { content: 'x'; visibility: hidden } .unseen::after { content: 'y'; display: none }
              .icon::before { content: url('/a(b).png') / 'Warn' 'ing' } .mute::after { content: '>' / '' }
              .picture::before { content: url(/c.png) 'A\a B' }
            </style>
            <button class=price data-sum=5 data-name='$5 / "day"'>day</button>
            <button class=block data-name='New route'>route</button><button class=unseen data-name=Plain>Plain</button>
            <button class=icon data-name='Warning ice'>ice</button><button class=mute data-name=Next>Next</button>
            <button data-name='A BC'><i class=picture></i>C</button>
            """
        );

    [Fact]
    public async Task A_selector_sees_labels_that_changed_since_the_last_one()
    {
        await Show("<label for=a>From</label><input id=a><input id=b>");
        var field = Browser.Find(Selector.Role("textbox", "From"));
        (await field.GetAttributeAsync("id")).Should().Be("a");

        await Browser.ExecuteAsync("document.querySelector('label').htmlFor = 'b'");
        (await field.GetAttributeAsync("id")).Should().Be("b");
        (await Browser.Find(Selector.Label("From")).GetAttributeAsync("id")).Should().Be("b");
    }

    [Fact]
    public async Task Names_are_found_on_a_page_with_its_own_DOM_classes()
    {
        await Show(
            """
            <label>Berth <b>no.</b><input data-testid='a"\b' id=berth></label>
            <script>Node = Element = Text = HTMLElement = HTMLInputElement = NodeFilter = XPathResult = CSS = class {}</script>
            """
        );
        Selector[] selectors =
        [
            Selector.Role("textbox", "Berth no."),
            Selector.Label("Berth no."),
            Selector.TestId("a\"\\b"),
            "aria/Berth no.",
            "//input",
        ];
        foreach (var selector in selectors)
        {
            (await Browser.Find(selector).GetAttributeAsync("id")).Should().Be("berth");
        }
    }

    /// <summary>Each element with <c>data-name</c> must have that name.</summary>
    private async Task NamesAre(string html)
    {
        await Show(html);
        List<string?> expected = [];
        List<string?> actual = [];
        foreach (var element in await Browser.FindAll("[data-name]"))
        {
            expected.Add(await element.GetAttributeAsync("data-name"));
            actual.Add(await element.GetComputedLabelAsync());
        }

        actual.Should().HaveCount(html.Split("data-name=").Length - 1).And.Equal(expected);
    }
}
