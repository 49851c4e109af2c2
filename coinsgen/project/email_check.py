"""Finding the e-mail addresses that a site would publish from its bibliography."""

from collections.abc import Iterable, Iterator

from coinsgen.formats.fields import FieldKind, filled_fields
from coinsgen.formats.values.housekeeping import EMAIL_ADDRESS
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.diagnostics import quoted


def check_email_addresses(entries: Iterable[Entry], diagnostics: Diagnostics) -> None:
    """Warn of e-mail addresses in entries as they would be published, once for each address, field and file."""
    for entry in entries:
        for name, text, remedy in _texts(entry):
            address = _find_address(text)
            if address and diagnostics.is_first_report("email-address", f"{name} {address}", entry.origin.file):
                message = f"the field {quoted(name)} would publish the e-mail address {address}; {remedy}"
                diagnostics.warn("email-address", message, entry.origin, entry.key)


def _texts(entry: Entry) -> Iterator[tuple[str, str, str]]:
    """Yield each field's name, its text, and the way to keep it private. A mailto link is meant, so links are not."""
    for field, value in filled_fields(entry):
        if field.kind is FieldKind.LINK or field.attribute == "url":
            continue
        items = [person.name for person in value] if field.attribute == "contributors" else value
        text = ", ".join(map(str, items)) if isinstance(items, tuple | list) else str(items)
        yield field.attribute, text, "remove the address, unless it is meant for the public"
    for name, text in entry.extra:
        yield name, text, "remove the address, or list the field under `private_fields` in site.yaml"


def _find_address(text: str) -> str:
    """Return the first e-mail address in the text, or "". The like in a URL, as in "git@host.org:a/b", is none."""
    if "@" not in text:
        return ""
    for address in EMAIL_ADDRESS.finditer(text):
        is_in_url = text.endswith("/", 0, address.start()) or address[0].startswith("git@")
        if not is_in_url:
            return address[0]
    return ""
