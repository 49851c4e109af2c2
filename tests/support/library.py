"""Constructed replies of library systems. None of these came from a real server."""

from xml.sax.saxutils import escape


def link360(*results):
    """Return a reply of 360 Link that holds these results of `result`."""
    return (
        '<openURLResponse xmlns="http://xml.serialssolutions.com/ns/openurl/v1.0" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/"><results>{"".join(results)}</results></openURLResponse>'
    )


def result(source="J. Sea", url="", title="Tides"):
    """Return one article of a 360 Link reply. It has full text if it has a `url`."""
    links = ""
    if url:
        holding = "<holdingData><startDate>1990</startDate><databaseName>SeaBase</databaseName></holdingData>"
        link = f'<url type="article">{url}</url>'
        links = f'<linkGroups><linkGroup type="holding">{holding}{link}</linkGroup></linkGroups>'
    citation = f"<dc:title>{title}</dc:title><dc:source>{source}</dc:source><volume>4</volume>"
    return f'<result format="journal"><citation>{citation}</citation>{links}</result>'


DIAGNOSTIC = (
    '<openURLResponse><diagnostics xmlns="http://xml.serialssolutions.com/ns/diagnostics/v1.0"><diagnostic>'
    "<uri>sersol/diagnostics/8</uri><message>Not enough metadata supplied</message><details>title</details>"
    "</diagnostic></diagnostics></openURLResponse>"
)


def sfx(*works):
    """Return a reply of SFX that holds these results of `sfx_work`."""
    return f"<ctx_obj_set>{''.join(works)}</ctx_obj_set>"


def sfx_work(url=""):
    """Return one article of an SFX reply. It always offers a loan, and it has full text if it has a `url`."""
    attributes = (
        '<perldata><hash><item key="rft.atitle">Tides</item><item key="rft.jtitle">J. Sea</item>'
        '<item key="rft.volume">4</item><item key="@rft.aulast"><array><item key="0">Quill</item></array></item>'
        "</hash></perldata>"
    )
    targets = (
        "<target><service_type>getDocumentDelivery</service_type>"
        "<target_url>https://loans.example/</target_url></target>"
    )
    if url:
        targets += (
            "<target><service_type>getFullTxt</service_type><target_public_name>SeaBase</target_public_name>"
            f"<target_url>{url}</target_url>"
            "<coverage><coverage_statement>Available from 1990</coverage_statement></coverage></target>"
        )
    return (
        f"<ctx_obj><ctx_obj_attributes>{escape(attributes)}</ctx_obj_attributes>"
        f"<ctx_obj_targets>{targets}</ctx_obj_targets></ctx_obj>"
    )


def alma(*services):
    """Return a reply of Alma's link resolver about one article, with these results of `alma_service`."""
    keys = '<key id="rft.atitle">Tides</key><key id="rft.jtitle">J. Sea</key><key id="rft.volume">4</key>'
    return (
        f"<uresolver_content><context_object><keys>{keys}</keys></context_object>"
        f"<context_services>{''.join(services)}</context_services></uresolver_content>"
    )


def alma_service(url, is_filtered=False):
    """Return one offer of full text in an Alma reply. Alma filters out an offer that does not apply to the work."""
    keys = '<key id="package_public_name">SeaBase</key><key id="Availability">Available from 1990&lt;br&gt;</key>'
    if is_filtered:
        keys += '<key id="Filtered">true</key>'
    return (
        f'<context_service service_type="getFullTxt"><keys>{keys}</keys>'
        f"<resolution_url>{url}</resolution_url></context_service>"
    )


def _marcxml(record):
    fields = [f"<leader>{record.get('leader', '')}</leader>"]
    for tag, parts in record.items():
        if tag != "leader":
            subfields = "".join(f'<subfield code="{code}">{escape(text)}</subfield>' for code, text in parts.items())
            fields.append(f'<datafield tag="{tag}">{subfields}</datafield>')
    return f"<record>{''.join(fields)}</record>"


def sru(*records, total=None):
    """Return an SRU reply. Each record maps MARC tags to their subfields, such as {"245": {"a": "Tides"}}."""
    body = "".join(f"<record><recordData>{_marcxml(record)}</recordData></record>" for record in records)
    count = f"<numberOfRecords>{len(records) if total is None else total}</numberOfRecords>"
    return f"<searchRetrieveResponse>{count}<records>{body}</records></searchRetrieveResponse>"


def shelved(title, author="Quill, Mara,", **more):
    """Return a record for `sru` with one available copy, as Alma lists it. `more` are further MARC fields."""
    place = {"q": "Main Library", "c": "Stacks", "d": "QA76 .Q5", "e": "available"}
    return {"245": {"a": title}, "100": {"a": author}, "AVA": place, **more}


def innovative(*items):
    """Return a reply of Innovative's XML Server with one book. Each item maps the labels of fixed fields to values.

    It is ill-formed, as such replies are said to be: a bare "&", a control character, Latin-1 and a stray end tag.
    """

    def variable(tag, text):
        marc = f"<MARCSUBFLD><SUBFIELDINDICATOR>a</SUBFIELDINDICATOR><SUBFIELDDATA>{text}</SUBFIELDDATA></MARCSUBFLD>"
        field = f"<VARFLD><MARCINFO><MARCTAG>{tag}</MARCTAG></MARCINFO>{marc}</VARFLD>"
        return f"<VARFLDPRIMARYALTERNATEPAIR><VARFLDPRIMARY>{field}</VARFLDPRIMARY></VARFLDPRIMARYALTERNATEPAIR>"

    def item(fixed):
        fields = (
            f"<FIXFLD><FIXLABEL>{label}</FIXLABEL><FIXVALUE>{text}</FIXVALUE></FIXFLD>" for label, text in fixed.items()
        )
        return f"<Link><IIIRECORD><TYPEINFO><ITEM>{''.join(fields)}</ITEM></TYPEINFO></IIIRECORD></Link>"

    record = variable(245, "Salt & s{u00e9}a\x1f /") + variable(100, "Lévane, I.") + variable("090", "GC301 .L4")
    return (
        '<?xml version="1.0"?><!DOCTYPE WXROOT SYSTEM "wxroot.dtd"><WXROOT><PAGEINFO><ENTRYCOUNT>1</ENTRYCOUNT>'
        "</PAGEINFO><Heading><Title><RecordId><RecordKey>b100</RecordKey></RecordId></Stray>"
        f"<IIIRECORD>{record}<LINKFIELD>{''.join(map(item, items))}</LINKFIELD></IIIRECORD></Title></Heading></WXROOT>"
    ).encode("latin-1")
