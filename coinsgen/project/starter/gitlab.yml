# Checks every merge request, and publishes the default branch to GitLab Pages.
variables:
  # What pip installs coinsgen from, such as git+https://HOST/coinsgen.git@COMMIT.
  # Set it here, or under Settings > CI/CD > Variables.
  COINSGEN_SOURCE: "INSTALLED_FROM"

default:
  image: python:3.12
  before_script:
    - pip install "${COINSGEN_SOURCE:?Set COINSGEN_SOURCE to the git URL of coinsgen}"

check:
  stage: test
  script:
    - coinsgen check
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH

pages:
  stage: deploy
  variables:
    # The sitemap needs the site's URL. This gives it, unless site.yaml has one.
    COINSGEN_SITE_URL: $CI_PAGES_URL
  script:
    - coinsgen build -o public
  artifacts:
    paths: [public]
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
