"""The symbols that LaTeX prints with no packages but amsmath and amssymb."""

from functools import cache

from coinsgen.formats.tex.symbols import find_symbol

#: The commands without arguments that a formula may use. Of two for one character, the first is preferred.
MATH_SYMBOLS = tuple(
    """alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa varkappa lambda mu nu xi pi varpi
    rho varrho sigma varsigma tau upsilon varphi phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi
    Omega aleph beth hbar hslash ell wp Re Im partial infty nabla emptyset varnothing forall exists nexists neg top bot
    angle triangle square blacksquare lozenge surd flat natural sharp clubsuit diamondsuit heartsuit spadesuit prime
    imath jmath checkmark bigstar pm mp times div cdot ast star circ bullet cap cup sqcap sqcup uplus vee wedge land lor
    setminus wr diamond oplus ominus otimes oslash odot dagger ddagger amalg ltimes rtimes boxtimes boxplus leq le geq
    ge neq ne leqslant geqslant leqq geqq ll gg lesssim gtrsim lessapprox gtrapprox prec succ preceq succeq sim simeq
    approx cong equiv propto asymp doteq subset supset subseteq supseteq subsetneq sqsubseteq in ni notin mid nmid
    parallel perp models vdash dashv bowtie triangleleft triangleright rightarrow to leftarrow gets leftrightarrow
    Rightarrow Leftarrow Leftrightarrow longrightarrow longleftarrow longleftrightarrow Longrightarrow mapsto
    hookrightarrow uparrow downarrow updownarrow nearrow searrow rightleftharpoons rightleftarrows leftrightarrows
    rightsquigarrow iff implies sum prod coprod int iint oint bigcup bigcap bigoplus bigotimes bigvee bigwedge langle
    rangle lfloor rfloor lceil rceil lbrace rbrace vert Vert lvert rvert lVert rVert backslash colon ldots dots cdots
    vdots ddots""".split()
)
#: The TeX for each character that has no command of its own in a formula.
_OTHER_MATH = {
    "−": "-", "∗": "*", "∕": "/", "∶": ":", "⋅": r"\cdot", "∙": r"\bullet", "′": "{}'", "″": "{}''", "‴": "{}'''",
    "°": r"{}^{\circ}", "∆": r"\Delta", "Ω": r"\Omega", "µ": r"\mu", "☉": r"\odot", "〈": r"\langle", "〉": r"\rangle",
    "ϵ": r"\epsilon", "ϕ": r"\phi", "φ": r"\varphi", "∼": r"\sim", "√": r"\surd", "ο": "o", "★": r"\bigstar",
    **{letter: rf"\mathbb{{{plain}}}" for letter, plain in zip("ℂℍℕℙℚℝℤ", "CHNPQRZ", strict=True)},
    **{letter: rf"\mathrm{{{plain}}}" for letter, plain in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)},
}  # fmt: skip


def math_for(character: str) -> str:
    """Return the TeX for a character outside ASCII in a formula, or "" if there is none."""
    return _math_by_character().get(character, "")


@cache
def _math_by_character() -> dict[str, str]:
    commands = {symbol: f"\\{name}" for name in reversed(MATH_SYMBOLS) if (symbol := find_symbol(name))}
    return commands | _OTHER_MATH
