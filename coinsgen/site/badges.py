"""The badge that shows a venue's short name, with the link and the colour that the settings give it."""

import re

from markupsafe import Markup

from coinsgen.config.settings import Venue

# "#09c" or "#0099cc"
_HEX_COLOUR = re.compile(r"#(?:[0-9a-f]{3}){1,2}", re.IGNORECASE)
# At this luminance, black and white text have the same contrast, which is then above what WCAG asks.
_MIDDLE_LUMINANCE = 0.179


def badge_html(abbr: str, venue: Venue | None) -> Markup:
    """Return the badge's element."""
    style = Markup(' style="{}"').format(_colour_style(venue.color)) if venue and venue.color else ""
    if venue and venue.url:
        return Markup('<a class="badge" href="{}"{}>{}</a>').format(venue.url, style, abbr)
    return Markup('<span class="badge"{}>{}</span>').format(style, abbr)


def _colour_style(colour: str) -> str:
    """Return CSS that fills the badge. If the colour's lightness is not known, it only edges the badge."""
    if not _HEX_COLOUR.fullmatch(colour):
        return f"box-shadow:inset 0 0 0 2px {colour}"
    return f"background:{colour};color:{'#000' if _luminance(colour) > _MIDDLE_LUMINANCE else '#fff'}"


def _luminance(colour: str) -> float:
    """Return the relative luminance of a hexadecimal colour, as WCAG 2 defines it."""
    digits = colour[1:] if len(colour) == 7 else "".join(digit * 2 for digit in colour[1:])
    channels = [byte / 255 for byte in bytes.fromhex(digits)]
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)
