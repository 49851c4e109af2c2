"""Tables of what TeX's commands stand for. A command's name is given without its backslash."""

import re
import unicodedata
from functools import cache

from coinsgen.model.richtext import Style

#: The combining Unicode mark for each command that puts an accent on its argument.
ACCENTS = {
    "`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "=": "\u0304", "u": "\u0306", ".": "\u0307",
    '"': "\u0308", "h": "\u0309", "r": "\u030a", "H": "\u030b", "v": "\u030c", "d": "\u0323", "c": "\u0327",
    "k": "\u0328", "b": "\u0331", "t": "\u0361", "textcommabelow": "\u0326",
    # These appear in MathSciNet's exports.
    "polhk": "\u0328", "soft": "\u030c", "ocirc": "\u030a", "udot": "\u0323", "dudot": "\u0324", "lfhook": "\u0326",
    "uarc": "\u032e", "utilde": "\u0330", "cfac": "\u0302\u0301", "cfgrv": "\u0302\u0300", "cftil": "\u0302\u0303",
    "cfudot": "\u0323\u0302",
}  # fmt: skip
#: What an accent command prints when it has no letter to stand on, as in `\~{}`.
BARE_ACCENTS = {"~": "~", "^": "^", "'": "´", "`": "`", '"': "¨", "=": "¯", ".": "."}
#: The accent command for each font position that may follow `\accent`. A number after "'" is octal.
ACCENT_NUMBERS = {"18": "`", "19": "'", "20": "v", "23": "r", "'27": "r", "24": "c", "127": '"', "'177": '"'}
#: The combining Unicode mark for each accent command of formulas.
MATH_ACCENTS = {
    "hat": "\u0302", "widehat": "\u0302", "tilde": "\u0303", "widetilde": "\u0303", "bar": "\u0304",
    "overline": "\u0304", "dot": "\u0307", "ddot": "\u0308", "check": "\u030c", "acute": "\u0301",
    "grave": "\u0300", "breve": "\u0306", "vec": "\u20d7", "not": "\u0338", "mathring": "\u030a",
    "overrightarrow": "\u20d7",
}  # fmt: skip

#: Commands that style their argument. None keeps the argument as it is.
STYLE_COMMANDS: dict[str, Style | None] = {
    **dict.fromkeys("emph textit textsl mkbibemph mkbibitalic booktitle titleref".split(), Style.ITALIC),
    **dict.fromkeys("textbf mkbibbold".split(), Style.BOLD),
    **dict.fromkeys("texttt code".split(), Style.CODE),
    **dict.fromkeys("NoCaseChange nocase fixedcase".split(), Style.NO_CASE),
    "textsc": Style.SMALL_CAPS,
    "textsubscript": Style.SUBSCRIPT,
    **dict.fromkeys("textsuperscript mkbibsuperscript".split(), Style.SUPERSCRIPT),
    **dict.fromkeys(
        """textrm textsf textup textmd textnormal text mbox hbox makebox fbox underline uline smash rlap llap
        acro pkg proglang mathrm mathit mathbf mathsf mathcal textgreek textcyr textlatin autocap natexlab
        framebox textenglish textgerman textfrench textrussian textarabic texthebrew textipa""".split()
    ),
}
#: Commands that style the rest of their group.
STYLE_SWITCHES: dict[str, Style | None] = {
    **dict.fromkeys("em it sl itshape slshape".split(), Style.ITALIC),
    **dict.fromkeys("bf bfseries".split(), Style.BOLD),
    **dict.fromkeys("tt ttfamily".split(), Style.CODE),
    **dict.fromkeys("sc scshape smc".split(), Style.SMALL_CAPS),
    **dict.fromkeys(
        """rm sf cal rmfamily sffamily upshape mdseries normalfont tiny scriptsize footnotesize small
        normalsize large Large LARGE huge Huge boldmath unboldmath cyr""".split()
    ),
}
#: Commands whose first argument prints nothing.
COMMANDS_WITH_HIDDEN_ARGUMENT = frozenset(
    """noopsort noop SortNoop sortnoop hphantom vphantom phantom index label hyphenation color textcolor
    foreignlanguage selectlanguage begin end vspace raisebox bibinfo bibfield textlang""".split()
)
#: Those of them that have a second argument, which is printed.
COMMANDS_WITH_SECOND_ARGUMENT = frozenset("textcolor foreignlanguage raisebox bibinfo bibfield textlang".split())
#: Commands that change the case of their argument, with the function that does the same.
CASE_COMMANDS = {
    **dict.fromkeys("uppercase MakeUppercase MakeTextUppercase".split(), str.upper),
    **dict.fromkeys("lowercase MakeLowercase MakeTextLowercase".split(), str.lower),
}
#: Commands that put marks around their argument, with the opening and the closing mark.
WRAPPERS = {
    **dict.fromkeys("enquote mkbibquote textquote".split(), ("“", "”")),
    **dict.fromkeys("mkbibbrackets cite citep citet".split(), ("[", "]")),
    "mkbibparens": ("(", ")"),
    "footnote": (" (", ")"),
    "hspace": (" ", ""),
}

_LOGOS = """TeX LaTeX BibTeX BibLaTeX XeTeX XeLaTeX LuaTeX LuaLaTeX pdfTeX pdfLaTeX ConTeXt METAFONT
    METAPOST TikZ LyX PiCTeX SliTeX MiKTeX""".split()
#: The text for commands without arguments. These are common enough to spare loading pylatexenc, or it lacks them.
SYMBOLS = {
    **{character: character for character in "&%$#_{}"},
    **dict.fromkeys([" ", "\n", ",", ";", ":", ">", *"space quad qquad thinspace enspace enskip".split()], " "),
    **dict.fromkeys("addspace addnbspace nobreakspace hfill item".split(), " "),
    **dict.fromkeys("-/!@", ""),
    **dict.fromkeys(
        """relax protect unskip ignorespaces xspace nobreak allowbreak noindent leavevmode null
        midsentence nopunct isdot cyrchar negthinspace ignorespacesafterend""".split(),
        "",
    ),
    **{logo: logo for logo in _LOGOS},
    "LaTeXe": "LaTeX2ε", "AmSTeX": "AMS-TeX", "AMSTEX": "AMS-TeX", "AmSLaTeX": "AMS-LaTeX", "eTeX": "ε-TeX",
    "MF": "METAFONT", "MP": "MetaPost", "PS": "PostScript", "POSTSCRIPT": "PostScript", "TUB": "TUGboat",
    "i": "ı", "j": "ȷ", "l": "ł", "L": "Ł", "o": "ø", "O": "Ø", "aa": "å", "AA": "Å", "ae": "æ", "AE": "Æ",
    "oe": "œ", "OE": "Œ", "ss": "ß", "dh": "ð", "DH": "Ð", "dj": "đ", "DJ": "Đ", "th": "þ", "TH": "Þ",
    "S": "§", "P": "¶", "dag": "†", "ddag": "‡", "dagger": "†", "ddagger": "‡", "ast": "*", "star": "⋆",
    "pounds": "£", "copyright": "©", "textregistered": "®", "texttrademark": "™", "textdegree": "°",
    "ldots": "…", "dots": "…", "textellipsis": "…", "slash": "/", "hyphen": "-", "adddot": ".", "addcomma": ",",
    "textendash": "–", "endash": "–", "ndash": "–", "textemdash": "—", "emdash": "—", "mdash": "—", "Dash": "—",
    "dash": "—", "textquoteleft": "‘", "textquoteright": "’", "textquotedblleft": "“", "textquotedblright": "”",
    "textquotesingle": "'", "textquotedbl": '"', "textasciigrave": "`", "glqq": "„", "grqq": "“", "cprime": "ʹ",
    "textless": "<", "textgreater": ">", "textbar": "|", "|": "‖", "textunderscore": "_", "textdollar": "$",
    "textbackslash": "\\", "backslash": "\\", "textbraceleft": "{", "textbraceright": "}", "lbrace": "{",
    "rbrace": "}", "textasciitilde": "~", "textasciicircum": "^", "No": "№", "textnumero": "№", "etal": "et al.",
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "varepsilon": "ε", "lambda": "λ",
    "mu": "μ", "textmu": "μ", "nu": "ν", "pi": "π", "sigma": "σ", "omega": "ω", "Lambda": "Λ", "Sigma": "Σ",
    "Omega": "Ω", "times": "×", "texttimes": "×", "bullet": "•", "cdot": "·", "pm": "±", "approx": "≈",
    "sim": "∼", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠", "lt": "<", "gt": ">",
    "to": "→", "infty": "∞", "int": "∫", "circ": "∘", "prime": "′", "odot": "⊙", "sun": "☉", "ell": "ℓ",
    "deg": "°", "degree": "°", "arcsec": "″", "arcmin": "′", "micron": "μm",
    "Dbar": "Đ", "dbar": "đ", "cdprime": "ʺ", "bud": "ʺ", "cydot": "·", "lasp": "ʿ", "rasp": "ʾ",
    # gensymb, textcomp and their kin
    "celsius": "°C", "textcelsius": "°C", "ohm": "Ω", "micro": "μ", "perthousand": "‰", "permil": "‰", "euro": "€",
    "textminus": "−", "textpm": "±", "texttildelow": "~", "textsim": "∼", "textapprox": "≈", "textprime": "′",
    "textthreequartersemdash": "—", "texttwelveudash": "–", "textnonbreakinghyphen": "-", "textbardbl": "‖",
    "textquotestraightbase": "‚", "textquotestraightdblbase": "„", "textlbrackdbl": "⟦", "textrbrackdbl": "⟧",
    "lq": "‘", "rq": "’", "lbrack": "[", "rbrack": "]", "SS": "SS", "imath": "ı", "jmath": "ȷ", "vert": "|",
    "lvert": "|", "rvert": "|", "colon": ":", "emptyset": "∅", "iff": "⇔", "implies": "⇒",
    # babel's quotation marks
    "glq": "‚", "grq": "‘", "flqq": "«", "frqq": "»", "flq": "‹", "frq": "›", "og": "«", "fg": "»", "dq": '"',
    "guillemetleft": "«", "guillemetright": "»",
    # The journals of astronomy
    "arcdeg": "°", "degr": "°", "farcs": ".″", "farcm": ".′", "fdg": ".°", "earth": "⊕", "la": "≲", "ga": "≳",
}  # fmt: skip

# pylatexenc wraps the commands of formulas: `\ensuremath{\Psi}`.
_ENSURE_MATH = re.compile(r"\\ensuremath\{(.*)\}")
# The upright, slanted or text form of a Greek letter: `upmu`, `Updelta`, `varOmega`, `textalpha`.
_GREEK_VARIANT = re.compile(
    r"""
    (?: (?P<capital> Up ) | up | text | var )
    (?P<letter> (?i: alpha | beta | gamma | delta | (?:var)?epsilon | zeta | eta | (?:var)?theta | iota | kappa | lambda
      | mu | nu | xi | pi | rho | sigma | tau | upsilon | (?:var)?phi | chi | psi | omega ) )
    """,
    re.VERBOSE,
)


def is_known_command(name: str) -> bool:
    """Return whether a command is a symbol, an accent or a style that the reader knows."""
    is_markup = name in ACCENTS or name in STYLE_COMMANDS or name in STYLE_SWITCHES or name in WRAPPERS
    return is_markup or name in {"url", "href", "doi"} or find_symbol(name) is not None


def find_symbol(name: str) -> str | None:
    """Return the text that a command stands for, such as "ß" for "ss", or None if the command is not known."""
    if name in SYMBOLS:
        return SYMBOLS[name]
    if symbol := _load_rare_symbols().get(name):
        return symbol
    if greek := _GREEK_VARIANT.fullmatch(name):
        return find_symbol(greek["letter"].capitalize() if greek["capital"] else greek["letter"])
    return _find_math_symbol(name)


def _find_math_symbol(name: str) -> str | None:
    """Return the character for a command in latex2mathml's table, which has those of LaTeX and the AMS."""
    from latex2mathml.symbols_parser import convert_symbol

    code_point = convert_symbol(f"\\{name}") if name.isalpha() else None
    if code_point is None:
        return None
    character = chr(int(code_point, 16))
    return None if unicodedata.category(character).startswith("M") else character  # an accent needs an argument


@cache
def _load_rare_symbols() -> dict[str, str]:
    """Return the character for each command in pylatexenc's table. Of several, the lowest code point wins."""
    from pylatexenc.latexencode import get_builtin_uni2latex_dict

    symbols: dict[str, str] = {}
    for code_point, tex in sorted(get_builtin_uni2latex_dict().items()):
        command = _ENSURE_MATH.sub(r"\1", tex).strip("{}")
        if command.startswith("\\") and command[1:].isalpha():
            symbols.setdefault(command[1:], chr(code_point))
    return symbols


def add_accent(text: str, mark: str) -> str:
    """Return the text, which must not be empty, with a combining mark on its first letter."""
    first = text[0].replace("ı", "i").replace("ȷ", "j")  # TeX's dotless i and j exist only to take an accent
    return unicodedata.normalize("NFC", first + mark + text[1:])
