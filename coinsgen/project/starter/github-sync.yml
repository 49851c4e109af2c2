# Once a week, fetches what is new and opens a pull request, so that a person approves what is published.
# Once, under Settings > Actions > General, allow GitHub Actions to create pull requests.
name: Sync publications

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency: sync-publications

env:
  # What pip installs coinsgen from, such as git+https://HOST/coinsgen.git@COMMIT.
  # Set it here, or under Settings > Secrets and variables > Actions > Variables.
  COINSGEN_SOURCE: ${{ vars.COINSGEN_SOURCE || 'INSTALLED_FROM' }}

jobs:
  sync:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: pip install "${COINSGEN_SOURCE:?Set COINSGEN_SOURCE to the git URL of coinsgen}"
      - name: Fetch
        env:
          OPENALEX_API_KEY: ${{ secrets.OPENALEX_API_KEY }}
          ZOTERO_API_KEY: ${{ secrets.ZOTERO_API_KEY }}
        # Status 1 means that some requests failed. The summary says so, and the rest is worth proposing.
        run: coinsgen sync --summary "$RUNNER_TEMP/summary.md" || [ $? = 1 ]
      - name: Propose the changes
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          git switch -C sync-publications
          git add --all
          git diff --cached --quiet && exit 0
          git -c user.name=coinsgen -c user.email=coinsgen@users.noreply.github.com commit -m "Update the publications"
          git push --force origin sync-publications
          if [ -n "$(gh pr list --head sync-publications --json number --jq '.[].number')" ]; then
            gh pr edit sync-publications --body-file "$RUNNER_TEMP/summary.md"
          else
            gh pr create --title "Update the publications" --body-file "$RUNNER_TEMP/summary.md"
          fi
