"""Constructed replies of library systems. None of these came from a real server."""

from xml.sax.saxutils import escape


def link360(*results):
    return (
        '<openURLResponse xmlns="http://xml.serialssolutions.com/ns/openurl/v1.0" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/"><results>{"".join(results)}</results></openURLResponse>'
    )


def result(source="J. Sea", url="", title="Tides"):
    holding = "<holdingData><startDate>1990</startDate><databaseName>SeaBase</databaseName></holdingData>"
    links = (
        url
        and f'<linkGroups><linkGroup type="holding">{holding}<url type="article">{url}</url></linkGroup></linkGroups>'
    )
    citation = f"<dc:title>{title}</dc:title><dc:source>{source}</dc:source><volume>4</volume>"
    return f'<result format="journal"><citation>{citation}</citation>{links}</result>'


DIAGNOSTIC = (
    '<openURLResponse><diagnostics xmlns="http://xml.serialssolutions.com/ns/diagnostics/v1.0"><diagnostic>'
    "<uri>sersol/diagnostics/8</uri><message>Not enough metadata supplied</message><details>title</details>"
    "</diagnostic></diagnostics></openURLResponse>"
)


def sru(*records, total=None):
    """Each record maps a MARC tag to its subfields."""

    def fields(record):
        yield f"<leader>{record.get('leader', '')}</leader>"
        for tag, parts in ((tag, parts) for tag, parts in record.items() if tag != "leader"):
            subfields = "".join(f'<subfield code="{code}">{escape(text)}</subfield>' for code, text in parts.items())
            yield f'<datafield tag="{tag}">{subfields}</datafield>'

    body = "".join(f"<record><recordData><record>{''.join(fields(r))}</record></recordData></record>" for r in records)
    count = f"<numberOfRecords>{len(records) if total is None else total}</numberOfRecords>"
    return f"<searchRetrieveResponse>{count}<records>{body}</records></searchRetrieveResponse>"


def shelved(title, author="Quill, Mara,", **more):
    place = {"q": "Main Library", "c": "Stacks", "d": "QA76 .Q5", "e": "available"}
    return {"245": {"a": title}, "100": {"a": author}, "AVA": place, **more}


def innovative(*items):
    """Ill-formed as such replies are said to be: a bare "&", a control character, Latin-1, a stray end tag."""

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
