namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class RoleTests : Conformance
{
    [Fact]
    public Task A_tag_has_a_role() =>
        RolesAre(
            """
            <a href=/a data-role=link>Map</a><a name=top data-role=generic>Top</a>
            <dl><dt data-role=term>Knot<dd data-role=definition>A mile an hour</dl>
            <details data-role=group><summary data-role=button>More</summary><summary data-role=generic></details>
            <select data-role=combobox><optgroup data-role=group><option data-role=option></select>
            <select size=4 data-role=listbox></select><select multiple data-role=listbox></select>
            <menu data-role=list></menu><math data-role=math></math><output data-role=status></output>
            <form data-role=form><input name=attributes><input name=children><input name=getAttribute></form>
            <constructor data-role=generic></constructor>
            """
        );

    [Fact]
    public Task An_input_has_the_role_of_its_type() =>
        RolesAre(
            """
            <input type=NUMBER data-role=spinbutton><input type=knob data-role=textbox><input type=image data-role=button>
            <input type=password data-role=textbox><input type=month data-role=textbox><input type=hidden data-role=generic>
            <input type=url list=ports data-role=combobox><input type=range list=ports data-role=slider>
            <input type=search list=missing data-role=searchbox><datalist id=ports data-role=listbox></datalist>
            """
        );

    [Fact]
    public Task The_first_role_that_exists_and_fits_is_taken() =>
        RolesAre(
            """
            <p role='toggle&#9;SWITCH checkbox' data-role=switch></p><p role='widget landmark' data-role=paragraph></p>
            <h2 role='' data-role=heading></h2><p role='doc-tip note' data-role=doc-tip></p>
            <p role='region note' data-role=note></p><p role='region note' title=Tides data-role=region></p>
            <p role=form data-role=paragraph></p><p role=form aria-label=Book data-role=form></p>
            <p role=image data-role=img></p><p role=presentation data-role=none></p><p role=directory data-role=list></p>
            """
        );

    [Fact]
    public Task What_takes_the_focus_or_has_a_global_attribute_is_not_presentational() =>
        RolesAre(
            """
            <a href=/a role=presentation data-role=link></a><h3 role=none tabindex=-1 data-role=heading></h3>
            <h3 role=none tabindex=x data-role=none></h3><input role=none disabled data-role=none>
            <ul role=none aria-live=polite data-role=list></ul><h3 role=none aria-level=4 data-role=none></h3>
            <img alt='' data-role=none><img alt='' aria-label=Buoy data-role=img><img alt='' aria-label=' ' data-role=none>
            """
        );

    [Fact]
    public Task A_landmark_depends_on_where_it_is_and_on_its_name() =>
        RolesAre(
            """
            <header data-role=banner></header><div role=navigation><footer data-role=generic></footer></div>
            <main><header data-role=generic></header><aside data-role=complementary></aside></main>
            <article>
              <aside data-role=generic></aside><aside title=Notes data-role=complementary></aside>
              <div><template shadowrootmode=open><header data-role=generic></header></template></div>
            </article>
            <section aria-label=' ' data-role=generic></section><section aria-labelledby=gone data-role=generic></section>
            <div id=around>Tides <section aria-labelledby=around data-role=region></section></div>
            """
        );

    [Fact]
    public Task The_parts_of_a_list_or_a_table_depend_on_the_whole() =>
        RolesAre(
            """
            <ol><div><li data-role=listitem></li></div></ol><ol role=none><li data-role=none></ol>
            <ul role=tablist><li data-role=generic></ul><div><li data-role=listitem></div>
            <div><template shadowrootmode=open><ul><slot></slot></ul></template><li data-role=listitem></div>
            <table>
              <tr><td data-role=cell><th data-role=columnheader>Mon
              <tr data-role=row><th data-role=rowheader>High<td>
              <tr><th scope=COL data-role=columnheader>Low<td>2
              <tr><th scope=rowgroup data-role=rowheader>Sums
            </table>
            <table role='sheet grid'><tr><td data-role=gridcell><table><tr><td data-role=cell></table></table>
            <table role=presentation><tbody data-role=none><tr data-role=none><td data-role=none></table>
            """
        );

    [Fact]
    public Task A_drawing_has_roles_where_its_author_says_something() =>
        RolesAre(
            """
            <svg data-role=img><g data-role=generic><rect data-role=generic /></g></svg>
            <svg aria-label=Chart data-role=img>
              <g data-role=group><title>Bars</title><rect aria-label=May data-role=graphics-symbol /></g>
              <a xlink:href=/a data-role=link></a><a data-role=generic></a>
            </svg>
            """
        );

    [Theory]
    [InlineData("img", "photo icon logo")]
    [InlineData("image", "photo icon logo")]
    [InlineData("button", "contents undone fallback")]
    [InlineData("option", "offered")]
    [InlineData("link", "spot")]
    public async Task A_role_finds_its_synonyms_and_only_what_is_exposed(string role, string ids)
    {
        await Show(
            """
            <img id=photo alt=Pier usemap=#pier><i id=icon role=image></i><svg id=logo><title>Logo</title></svg>
            <map name=pier><area id=spot href=/a></map><map name=unused><area href=/b></map>
            <button id=contents style=display:contents>A</button><button style='display:contents;visibility:hidden'>B</button>
            <p style=visibility:hidden><button>C</button><button id=undone style=visibility:visible>D</button></p>
            <p inert><button>E</button></p><p aria-hidden=TRUE><button>F</button></p>
            <details><button>G</button><button style=display:contents>H</button></details>
            <div><template shadowrootmode=open></template><button style=display:contents>I</button></div>
            <canvas><button id=fallback>J</button></canvas><select><option id=offered>K<option hidden>L</select>
            """
        );
        var found = await Browser.FindAll(Selector.Role(role));
        (await Browser.ExecuteAsync<string>("list => list.map(e => e.id).join(' ')", [found])).Should().Be(ids);
    }

    [Theory]
    [InlineData("checkbox")]
    [InlineData("tick menuitemcheckbox")]
    [InlineData("radio")]
    public async Task What_can_be_checked_is_unchecked_until_it_says_otherwise(string role)
    {
        await Show($"<p role='{role}' onclick=\"this.ariaChecked = 'TRUE'; this.append('!')\">Alarm</p>");
        var control = Browser.Find("p");

        await control.UncheckAsync();
        await control.CheckAsync();
        (await control.IsSelectedAsync(), await control.GetTextAsync()).Should().Be((true, "Alarm!"));
    }

    /// <summary>Each element with <c>data-role</c> must have that role.</summary>
    private async Task RolesAre(string html)
    {
        await Show(html);
        List<(string Markup, string? Role)> expected = [];
        List<(string Markup, string? Role)> actual = [];
        foreach (var element in await Browser.FindAll("[data-role]"))
        {
            var markup = await element.GetHtmlAsync();
            expected.Add((markup, await element.GetAttributeAsync("data-role")));
            actual.Add((markup, await element.GetComputedRoleAsync()));
        }

        actual.Should().HaveCount(html.Split("data-role=").Length - 1);
        actual.Except(expected).Should().BeEmpty();
    }
}
