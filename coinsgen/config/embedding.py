"""What a placeholder, a `works` block in another site, or `render_list` may say about its list."""

from collections.abc import Mapping
from typing import Annotated

from msgspec import Meta, Struct, structs

from coinsgen.config.lists import Filter, NamedList, Selection
from coinsgen.config.settings import Config
from coinsgen.config.validation import convert_settings
from coinsgen.formats.options import Document
from coinsgen.formats.records.nodes import Value
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import ConfigError, Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.utils.slugs import label_slug
from coinsgen.utils.suggestions import did_you_mean


class ListOptions(Selection, frozen=True, kw_only=True):
    """How one embedded list is chosen, arranged and shown."""

    style: str = ""  # its citation style, in place of the site's
    level: Annotated[int, Meta(ge=1, le=6)] = 2  # of its headings
    search: bool | None = None  # whether it has a search form; None gives one to a list without a limit


class ListRequest(Struct, frozen=True):
    """One list that a page asks for."""

    named_filter: Filter  # that of the list in site.yaml, which the options' own filter narrows
    options: ListOptions
    origin: Origin


#: The options that a placeholder's attributes can give.
OPTION_NAMES = frozenset(ListOptions.__struct_fields__) - {"sections"}


def read_list_request(name: str, given: Mapping[str, object], config: Config, origin: Origin) -> ListRequest:
    """Return the request for the list of this name, or for the main list, as the given options adjust it."""
    values = {option: _as_loaded(value) for option, value in given.items() if value not in (None, "")}
    if isinstance(conditions := values.get("filter"), str):
        values["filter"] = load_options(conditions, origin)
    for option in ("sort", "group"):
        if isinstance(keys := values.get(option), str):
            values[option] = [key.strip() for key in keys.strip("[]").split(",")]
    try:
        options = convert_settings(values, ListOptions, origin)
    except ConfigError as error:
        raise ConfigError(error.diagnostic.code, error.diagnostic.message, origin) from None

    named = _named_list(name, config, origin) if name else None
    inherited = {"group", "sort", "numbering", "limit"} if named else {"group", "sort", "numbering"}
    if "group" not in values:
        inherited.add("sections")
    options = structs.replace(options, **{key: getattr(named or config, key) for key in inherited - values.keys()})
    return ListRequest(named.filter if named else Filter(), options, origin)


def load_options(text: str, origin: Origin) -> dict[str, Value]:
    """Return the mapping in some YAML. On one line its braces may be left out, as in "tag: sea, years: 2020-"."""
    text = text.strip()
    if "\n" not in text and not text.startswith("{"):
        text = f"{{{text} }}"
    try:
        value = next(iter(load_yaml(Document(text, origin.file), Diagnostics())), None)
    except InputError as error:
        raise ConfigError("bad-setting", error.diagnostic.message, origin) from None
    if not isinstance(value, dict) or None in value.values():
        raise ConfigError("bad-setting", 'give each name with its value, as in "tag: sea"', origin)
    return value


def _named_list(name: str, config: Config, origin: Origin) -> NamedList:
    lists = {label_slug(named.name or named.title): named for named in config.lists}
    if label_slug(name) not in lists:
        advice = did_you_mean(label_slug(name), lists, "add it under `lists` in site.yaml")
        raise ConfigError("unknown-list", f'there is no list "{name}"; {advice}', origin)
    return lists[label_slug(name)]


def _as_loaded(value: object) -> Value:
    """Return a Python value as if it had been loaded from YAML, where every number is text."""
    if isinstance(value, Mapping):
        return {str(key): _as_loaded(item) for key, item in value.items()}
    if isinstance(value, list | tuple | set | frozenset):
        return [_as_loaded(item) for item in value]
    return str(value).lower() if isinstance(value, bool) else str(value)
