"""Words that show what the text around them is, in many languages. The models learn how much each class says.

Changing a list means training the models again.
"""

from coinsgen.formats.values.date_words import MONTH_NUMBERS
from coinsgen.model.text import fold

#: Articles and prepositions. A title has them, and a name does not.
SMALL_WORDS = frozenset(
    """a an the of for on in to with from by at as via using under over into between through towards toward is are
    its their without die das und zur zum im les des pour sur dans los para""".split()
)
#: The labels of links that stand beside a reference.
LINK_WORDS = frozenset(
    """pdf ps postscript html bib bibtex abstract abs code slides poster video talk doi url link links paper arxiv
    preprint project page website web local data dataset supp supplement supplementary appendix demo blog cite
    download full text online ris endnote github publisher pubmed pmc scholar google details more view here
    version journal presentation software materials material open access djvu dvi ads source volltext""".split()
)

# A word that is in several lists gets the class of the last one.
_WORDS = {
    "link": " ".join(LINK_WORDS - {"data", "web", "local", "open", "text", "source", "materials", "material"}),
    "small": " ".join(SMALL_WORDS)
    + """ ein eine einer eines für über bei aus nach vom als zu un une au aux à par las una por sobre entre o os um uma
    no na nos nas do ao em il lo gli per nel nella sul dei degli delle het een voor op в на по для из к о об при""",
    "verb": """we our i my me you your he she his her they it is are was were be been has have had can will would
    this that these which who not also but wir ich ist sind wurde wird nous je est sont qui que fue es son мы это""",
    "month": " ".join(MONTH_NUMBERS) + " spring summer fall autumn winter 年 月 日",
    "and": "and & und et y e och og и",
    "others": "al others etal др 等 他 ほか",
    "in": "in dans en",
    "with": "with avec mit con com coauthored",
    "by": "by",
    "particle": "van von der den de del della di da du dos la le el ten ter bin ibn",
    "editor": """ed eds editor editors edited hrsg hg hgg herausgegeben dir dirs direction coord coords org orgs éd éds
    comp cura red ред 編 编 主编 編著""",
    "journal": """journal letters lett review reviews rev annals annales bulletin bull acta advances adv magazine
    quarterly transactions trans communications commun frontiers nature science plos phys chem biol res natl acad sci
    soc revue cahiers zeitschrift jahrbuch archiv archives revista cuadernos cadernos boletín boletim rivista
    tijdschrift studies gazette times zeitung biorxiv medrxiv corr журнал вестник известия вопросы бюллетень доклады
    записки вісник""",
    "event": """proceedings proc conference conf workshop symposium symp congress meeting forum annual international
    intl ieee acm aaai siam neurips nips icml iclr cvpr iccv eccv acl emnlp naacl ijcai chi kdd sigir usenix actes
    colloque congrès conférence journées tagung konferenz kongress congreso congresso simpósio jornadas encontro anais
    actas atti convegno конференции конференция труды материалы сборник тезисы""",
    "publisher": """press publishers publishing publications books verlag éditions editions presses éditeur editorial
    ediciones editora edições editore edizioni uitgeverij inc ltd gmbh springer elsevier wiley routledge palgrave
    macmillan blackwell sage penguin gruyter brill suhrkamp beck gallimard seuil puf harmattan издательство изд спб""",
    "organisation": """university univ université universität universidad universidade università universiteit college
    institute institut instituto school department dept faculty center centre society association organization
    organisation ministry council commission committee foundation agency office bureau laboratory group consortium
    collaboration team museum academy hochschule университет университета институт""",
    "volume": "vol vols volume bd band jg jahrgang tome tomo roč том 卷 巻 第",
    "issue": "no nr nº num núm number issue heft fasc čís suppl вып 期 号",
    "pages": "pp pages pág págs pag seiten blz стр 頁 页",
    "edition": "edition edn aufl auflage édition edición edição vyd reprint reprinted revised translated trad 版",
    "thesis": """thesis dissertation diss phd doctoral master's masters thèse mémoire tesis tese dissertação tesi
    doktorarbeit masterarbeit bachelorarbeit habilitation report rapport bericht informe дис автореф""",
    "access": """retrieved accessed archived available visited consulté consultado acesso disponible disponível
    abgerufen abruf zugriff verfügbar cit dostupné обращения доступа""",
    "identifier": "doi isbn issn pmid pmcid arxiv bibcode oclc s2cid jstor hal epub",
    "status": "forthcoming submitted accepted appear appeared published",
    "talk": """talk talks seminar seminars colloquium lecture lectures invited keynote presented presentation
    presentations contribution panel speaker webinar tutorial vortrag vorträge ringvorlesung séminaire exposé charla
    palestra доклад 講演 讲座""",
    "career": """professor prof dr student students postdoc postdoctoral fellow fellowship scholarship award awards
    prize grant grants funded pi advisor advisors supervisor assistant associate member chair reviewer organizer
    instructor course courses semester week graduation gpa intern researcher director congratulations joined welcome
    copyright licensed license photo posted""",
}
_CLASSES = {fold(word): name for name, words in _WORDS.items() for word in words.split()}

# Chinese, Japanese and Korean put the word that tells the kind of a name at its end, with no space before it.
_ENDINGS = {
    "journal": "学报 學報 杂志 雜誌 雑誌 誌 期刊 季刊 月刊 紀要 年報 通报 评论 評論 論叢 日报 新聞 학회지 학보",
    "event": "論文集 论文集 予稿集 講演集 要旨集 大会 会议 年会 研讨会 研究会 シンポジウム 学会 학술대회",
    "publisher": "社 出版 書店 书店 書房 书局 書局 书馆 書館 書院 出版会 堂 閣 출판부 출판사",
    "organisation": "大学 大學 学院 研究所 研究科 委员会 委員会 대학교",
    "thesis": "学位论文 修士論文 博士論文 報告書",
    "editor": "編 编 監修",
    "career": "賞 奖 教授 助成 基金 研究費",
}
_CLASSES_BY_ENDING = [(tuple(endings.split()), name) for name, endings in _ENDINGS.items()]


def cue_class(folded_word: str) -> str:
    """Return the name of the list that a word is in, such as "publisher", or "" if it is in none."""
    if folded_word.isascii() or folded_word in _CLASSES:
        return _CLASSES.get(folded_word, "")
    return next((name for endings, name in _CLASSES_BY_ENDING if folded_word.endswith(endings)), "")
