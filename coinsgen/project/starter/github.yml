# Checks every pull request, and publishes the default branch to GitHub Pages.
# Once, under Settings > Pages, choose "GitHub Actions" as the source.
name: Publications

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read
  pages: read

env:
  # What pip installs coinsgen from, such as git+https://HOST/coinsgen.git@COMMIT.
  # Set it here, or under Settings > Secrets and variables > Actions > Variables.
  COINSGEN_SOURCE: ${{ vars.COINSGEN_SOURCE || 'INSTALLED_FROM' }}

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: pip install "${COINSGEN_SOURCE:?Set COINSGEN_SOURCE to the git URL of coinsgen}"
      - run: coinsgen check --format github
      # The sitemap needs the site's URL. This gives it, unless site.yaml has one.
      - name: Ask where the site is published
        if: github.event_name != 'pull_request'
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          url="$(gh api "repos/$GITHUB_REPOSITORY/pages" --jq .html_url)" || url=""
          echo "COINSGEN_SITE_URL=$url" >> "$GITHUB_ENV"
      - run: coinsgen build -o output
      - uses: actions/upload-pages-artifact@v5
        with:
          path: output

  publish:
    if: github.event_name != 'pull_request' && github.ref_name == github.event.repository.default_branch
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
