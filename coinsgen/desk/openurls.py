"""Reading the OpenURL of a web request, and writing one for a link to another route."""

from urllib.parse import quote

from flask import request

from coinsgen.links import Resolver
from coinsgen.links.resolver import context_link
from coinsgen.model import Entry
from coinsgen.openurl import ContextObject, context_for_resolver
from coinsgen.openurl.parsing import OpenURL, parse_openurl


def request_openurl() -> OpenURL:
    """Parse the OpenURL that the current request carries in its query string, its body or both."""
    raw = _raw_openurl()
    try:
        text = raw.decode("utf-8")
    except UnicodeDecodeError:
        text = raw.decode("cp1252", "replace")
    return parse_openurl(text)


def _raw_openurl() -> bytes:
    """Return the current request's OpenURL undecoded, since the parser repairs what Flask's decoding would destroy."""
    query = request.query_string
    if request.mimetype == "multipart/form-data":
        fields = ContextObject(tuple(request.form.items(multi=True)))
        return query + b"&" + fields.to_kev().encode()
    body = request.get_data().strip()
    if not body:
        return query
    is_xml = body.startswith(b"<")
    if is_xml or not query:
        return body
    return query + b"&" + body


def query_as_it_came() -> str:
    """Return the current request's OpenURL without any repairs, as the query of a link."""
    raw = _raw_openurl()
    if raw.startswith(b"<"):
        return query_for(request_openurl().context)
    return quote(raw, safe="%&=+/:;,?@!$'()*")


def query_for(work: Entry | ContextObject) -> str:
    """Return the OpenURL query string that describes a work, without a leading "?"."""
    context = context_for_resolver(work) if isinstance(work, Entry) else work
    return context_link(context, Resolver())
