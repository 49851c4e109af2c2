r"""What stands around the list in LaTeX, so that one file both compiles alone and can be `\input` into a CV."""

from collections.abc import Sequence

from coinsgen.reports.latex.scripts import WritingScript
from coinsgen.reports.report import Report

# LaTeX makes \@nodocument mean \relax at \begin{document}. \Umathchar exists in xelatex and lualatex only.
_OPENING = r"""% Made by coinsgen. Compile this file alone, or \input it into a document that loads
% amsmath, amssymb, graphicx and hyperref. It may define any \coinsgen... command first.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \begingroup
  \def\coinsgentitle#1{}
  \def\coinsgenend{\endgroup}
\else
  \documentclass[11pt,PAPER]{article}
  \ifdefined\Umathchar
    \usepackage{fontspec}
    \tracinglostchars=3 % stop at a character that the font lacks
FONTS  \else
    \usepackage[T1]{fontenc}
    \usepackage{lmodern}
  \fi
  \usepackage{amsmath,amssymb,graphicx}
  \usepackage[margin=1in]{geometry}
  \usepackage[hidelinks,pdflang=LANGUAGE]{hyperref}
  \def\coinsgentitle#1{\section*{#1}}
  \def\coinsgenend{\end{document}}
  \begin{document}
\fi
\providecommand{\href}[2]{#2}
\providecommand{\rotatebox}[3][]{{#3}}
\providecommand{\coinsgenheading}[1]{\subsection*{#1}}
\ifdefined\subsubsection
  \providecommand{\coinsgensubheading}[1]{\subsubsection*{#1}}
\else % as in moderncv
  \providecommand{\coinsgensubheading}[1]{\par\noindent\textbf{#1}\par\nopagebreak\csname @afterheading\endcsname}
\fi
\providecommand{\coinsgensubsubheading}[1]{\coinsgensubheading{\mdseries\itshape #1}}
% A letter, and an imitation for fonts that lack it.
\ifdefined\Umathchar
  \providecommand{\coinsgenletter}[2]{\iffontchar\font`#1 #1\else#2\fi}
\else
  \providecommand{\coinsgenletter}[2]{#2}
  \def\encodingdefault{T1}\fontencoding{T1}\selectfont
\fi
% The argument is the widest label, or empty for a list with hanging indents.
\ifdefined\coinsgenlist\else
  \newenvironment{coinsgenlist}[1]{\raggedright\list{}{%
    \settowidth{\labelwidth}{#1}\setlength{\labelsep}{.6em}%
    \setlength{\leftmargin}{\dimexpr\labelwidth+\labelsep\relax}%
    \ifdim\labelwidth=0pt \setlength{\leftmargin}{2em}\setlength{\itemindent}{-2em}\fi
    \setlength{\itemsep}{.5ex plus .2ex}\setlength{\parsep}{0pt}}}{\endlist}
\fi
"""
#: The last line of the file.
CLOSING = r"\coinsgenend"

_RIGHT_TO_LEFT = r"""\ifdefined\TeXXeTstate\TeXXeTstate=1 \fi
\ifdefined\textdir\def\coinsgenrtl#1{\textdir TRT #1}\else\def\coinsgenrtl#1{\beginR#1\endR}\fi
"""
# Lets a line break after each character of the argument.
_BREAK_ANYWHERE = r"""\def\coinsgenbreaks#1{\ifx\relax#1\else#1\allowbreak\expandafter\coinsgenbreaks\fi}
"""


def opening(report: Report, scripts: Sequence[WritingScript]) -> str:
    """Return all that comes before the title, for a report that uses these scripts."""
    text = _OPENING.replace("PAPER", "letterpaper" if report.uses_letter_paper else "a4paper")
    text = text.replace("FONTS", "".join(map(_font_choice, scripts))).replace("LANGUAGE", report.language)
    if any(script.is_right_to_left for script in scripts):
        text += _RIGHT_TO_LEFT
    if any(script.breaks_anywhere for script in scripts):
        text += _BREAK_ANYWHERE
    return text + "".join(map(_script_command, scripts))


def _font_choice(script: WritingScript) -> str:
    """Return the lines that name the first installed font for a script."""
    command = rf"\coinsgen{script.name}font"
    options = f"[Script={script.shaping},Renderer=HarfBuzz]" if script.shaping else ""
    return "".join(
        rf"    \ifdefined{command}\else\IfFontExistsTF{{{font}}}{{\newfontfamily{command}{{{font}}}{options}}}{{}}\fi"
        "\n"
        for font in script.fonts
    )


def _script_command(script: WritingScript) -> str:
    command = rf"\coinsgen{script.name}"
    content = "#1"
    if script.is_right_to_left:
        content = r"\coinsgenrtl{#1}"
    elif script.breaks_anywhere:
        content = r"\coinsgenbreaks#1\relax"
    if script.shaping:  # such a script has no italics, and a font's italic face may lack it altogether
        content = rf"\upshape{content}"
    lines = (
        rf"\providecommand{{{command}font}}{{}}",
        rf"\providecommand{{{command}}}[1]{{\leavevmode{{{command}font {content}}}}}",
    )
    return "\n".join(lines) + "\n"
