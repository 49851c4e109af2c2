# Fetches what is new and opens a merge request, so that a person approves what is published. Once:
# - include this file in .gitlab-ci.yml, and add a weekly schedule under Build > Pipeline schedules;
# - put a project access token with the scopes api and write_repository in the masked variable SYNC_TOKEN.
sync-publications:
  image: python:3.12
  rules:
    - if: $CI_PIPELINE_SOURCE == "schedule"
  before_script:
    - pip install "${COINSGEN_SOURCE:?Set COINSGEN_SOURCE to the git URL of coinsgen}"
  script:
    # Status 1 means that some requests failed. The summary says so, and the rest is worth proposing.
    - |
      summary="$(mktemp)"
      coinsgen sync --summary "$summary" || [ $? = 1 ]
      git switch -C sync-publications
      git add --all
      git diff --cached --quiet && exit 0
      git -c user.name=coinsgen -c user.email="coinsgen@$CI_SERVER_HOST" commit -m "Update the publications"
      git push --force "https://sync:${SYNC_TOKEN:?}@$CI_SERVER_HOST/$CI_PROJECT_PATH.git" sync-publications
      api() { curl --fail --silent --show-error --header "PRIVATE-TOKEN: $SYNC_TOKEN" "$@"; }
      requests="$CI_API_V4_URL/projects/$CI_PROJECT_ID/merge_requests"
      open="$(api "$requests?state=opened&source_branch=sync-publications" |
        python -c 'import json, sys; print(*(request["iid"] for request in json.load(sys.stdin)[:1]))')"
      if [ -n "$open" ]; then
        api --request PUT "$requests/$open" --data-urlencode "description@$summary"
      else
        api "$requests" --data "source_branch=sync-publications&target_branch=$CI_DEFAULT_BRANCH" \
          --data-urlencode "title=Update the publications" --data-urlencode "description@$summary"
      fi
