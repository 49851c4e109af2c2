"""The settings in site.yaml."""

from typing import Annotated

from msgspec import Meta, Struct

from coinsgen.formats.decoding import is_code_page
from coinsgen.links import Resolver
from coinsgen.model.urls import is_web_url

FORMAT_VERSION = 1


class Settings(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """The base of every section."""


class Config(Settings, frozen=True, kw_only=True):
    format_version: Annotated[int, Meta(ge=1)] = FORMAT_VERSION
    title: str = "Publications"
    url: str = ""
    sources: tuple[str, ...] = ()
    encoding: str = ""
    private_fields: tuple[str, ...] = ()
    content: str = "content"
    output: str = "output"
    resolver: Resolver = Resolver()

    def __post_init__(self) -> None:
        if self.format_version > FORMAT_VERSION:
            raise ValueError("format_version is newer than this coinsgen reads; upgrade coinsgen")
        if self.url and not is_web_url(self.url):
            raise ValueError("url must be the site's whole address, such as https://example.edu/publications/")
        if self.encoding and not is_code_page(self.encoding):
            raise ValueError("encoding must be a code page, such as cp1252, cp1251 or gb18030")
