# Checks every pull request, and publishes the default branch to GitHub Pages.
# Once, under Settings > Pages, choose "GitHub Actions" as the source.
name: Publications

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  # What pip installs coinsgen from, such as git+https://HOST/coinsgen.git@COMMIT.
  # Set it here, or under Settings > Secrets and variables > Actions > Variables.
  COINSGEN_SOURCE: ${{ vars.COINSGEN_SOURCE || 'INSTALLED_FROM' }}

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: pip install "${COINSGEN_SOURCE:?Set COINSGEN_SOURCE to the git URL of coinsgen}"
      - run: coinsgen check --format github
      - run: coinsgen build -o output
      - uses: actions/upload-pages-artifact@v3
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
        uses: actions/deploy-pages@v4
