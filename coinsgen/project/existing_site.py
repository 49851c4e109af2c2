"""Noticing that a repository already publishes a site, which a workflow of coinsgen's own would replace."""

import re
from pathlib import Path

from coinsgen.formats.hosts.finding import work_files_in
from coinsgen.project.generators import generator_of

# What deploys to GitHub Pages or GitLab Pages, in a workflow.
_DEPLOYS_PAGES = re.compile(r"deploy-pages|pages-artifact|gh-pages|pages-deploy|gh-deploy|^ *pages *:", re.MULTILINE)
_WORKFLOW_PATTERNS = (".github/workflows/*.y*ml", ".gitlab-ci.yml")
# Files that show a site made by hand, or by a generator that coinsgen knows no more about.
_SIGNS_OF_A_SITE = """index.html index.htm index.md index.php docs/index.html docs/index.md docs/_config.yml CNAME
    _quarto.yml conf.py docs/conf.py astro.config.* docusaurus.config.* gatsby-config.* next.config.* eleventy.config.*
    .eleventy.js""".split()


def advice_for_existing_site(folder: Path) -> str:
    """Return how to add lists to the site that the folder's repository has already, or "" if it has none."""
    top = _repository_of(folder.resolve())
    generator = generator_of(folder)
    workflows = [file for pattern in _WORKFLOW_PATTERNS for file in sorted(top.glob(pattern)) if _deploys(file)]
    signs = [file for place in {top, folder.resolve()} for pattern in _SIGNS_OF_A_SITE for file in place.glob(pattern)]
    if workflows:
        found = f"{workflows[0].relative_to(top).as_posix()} publishes a site already"
    elif generator:
        found = f"This is a {generator.name} site"
    elif signs:
        found = f"{min(signs).relative_to(top).as_posix()} shows that there is a site here already"
    elif work_files_in(folder):
        found = "There is a site here already"
    else:
        return ""

    built = "FOLDER_OF_THE_BUILT_SITE"
    if generator and generator.output.resolve().is_relative_to(top):
        built = generator.output.resolve().relative_to(top).as_posix()
    settings = (folder.resolve() / "site.yaml").relative_to(top).as_posix()
    config = "" if settings == "site.yaml" else f" -c {settings}"
    return (
        f"{found}, so no workflow that publishes was written: it would replace that site.\n"
        "Put <div data-coinsgen-list></div> in a page. Then add these commands to your own workflow, after the site is "
        "built and before it is published:\n\n"
        '    pip install "$COINSGEN_SOURCE"\n'
        f"    coinsgen embed {built} --in-place{config}\n\n"
        "COINSGEN_SOURCE is the git URL of coinsgen. docs/embedding.md has a recipe for each generator."
    )


def _repository_of(folder: Path) -> Path:
    """Return the top of the git repository that a folder is in, or else the folder."""
    return next((parent for parent in (folder, *folder.parents) if (parent / ".git").exists()), folder)


def _deploys(workflow: Path) -> bool:
    """Tell whether a workflow publishes a site other than coinsgen's."""
    text = workflow.read_text("utf-8", errors="replace")
    return _DEPLOYS_PAGES.search(text) is not None and "coinsgen build" not in text
