from coinsgen.services.remote import clean_deposited, clean_markup, entry_from_csl


def test_only_styles_are_kept_of_remote_markup():
    title = "<jats:italic>E. coli</jats:italic> &lt;b&gt;x&lt;/b&gt; "
    title += '<script>alert(1)</script><a href="javascript:x">p < 1</a>'
    entry = entry_from_csl({"title": clean_markup(title)})
    assert entry.title.html() == "<i>E. coli</i> &lt;b&gt;x&lt;/b&gt; p &lt; 1"


def test_headings_become_prefixes_except_the_word_abstract():
    abstract = "<title>Abstract</title><sec><title>Methods.</title><p>We waded.</p></sec>"
    assert clean_markup(abstract) == "Methods: We waded."


def test_an_escaped_tag_is_markup_only_if_it_is_closed():
    text = "&lt;em&gt;Use&lt;/em&gt; &lt;p&gt; if a &amp;lt; b &lt;script&gt;x&lt;/script&gt;"
    title = entry_from_csl({"title": clean_deposited(text)}).title
    assert title.html() == "<i>Use</i> &lt;p&gt; if a &lt; b &lt;script&gt;x&lt;/script&gt;"
