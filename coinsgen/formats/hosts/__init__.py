"""Reading the publications of a host site: one that al-folio, academicpages, Hugo or the Greene lab template makes.

`finding` tells which kind of site a folder or a file belongs to. Each kind has a module that reads its works and its
`SiteProfile`, and the other modules hold what those share.
"""
