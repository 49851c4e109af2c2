"""Kinds of words that give a reference's parts away."""

SMALL_WORDS = frozenset(
    """a an the of for on in to with from by at as via using under over into between through towards toward is are
    its their without der die das und von zur zum im la le les des du pour sur dans et el los del para""".split()
) - {"von", "der", "la", "le", "del", "du", "el", "et"}
VENUE_WORDS = frozenset(
    """journal proceedings proc conference conf workshop symposium symp congress transactions trans letters lett
    review reviews rev annals ann bulletin bull acta advances adv magazine quarterly forum meeting ieee acm aaai siam
    springer elsevier wiley press university univ international int intl annual arxiv biorxiv medrxiv preprint corr
    nature science plos phys res natl acad sci soc revue zeitschrift revista communications commun frontiers vol
    volume pp pages thesis dissertation report neurips nips icml iclr cvpr iccv eccv acl emnlp ijcai""".split()
)
MONTH_WORDS = frozenset(
    """january february march april may june july august september october november december jan feb mar apr jun jul
    aug sep sept oct nov dec spring summer fall autumn winter""".split()
)
LINK_WORDS = frozenset(
    """pdf ps postscript html bib bibtex abstract abs code slides poster video talk doi url link links paper arxiv
    preprint project page website web local data dataset supp supplement supplementary appendix demo blog cite
    download full text online ris endnote github publisher pubmed pmc scholar google details more view here
    version journal presentation software materials material open access djvu dvi ads source""".split()
)
CLASSES = {
    **dict.fromkeys(LINK_WORDS, "link"),
    **dict.fromkeys(SMALL_WORDS, "small"),
    **dict.fromkeys(VENUE_WORDS, "venue"),
    **dict.fromkeys(MONTH_WORDS, "month"),
    **dict.fromkeys("and & et al".split(), "and"),
    **dict.fromkeys("ed eds editor editors edited hrsg dir".split(), "editor"),
    **dict.fromkeys("van von der den de del della di da du dos la le el ten ter".split(), "particle"),
}
