"""content/fetched/: what `sync` and `holdings` store there, and what a build reads from it."""
