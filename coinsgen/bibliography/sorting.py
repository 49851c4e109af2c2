"""Putting works in order."""

import re

SORT_KEY = re.compile(r"([-+]?)(date|year|author|title|type|venue|key|file)(?: (asc|desc))?", re.IGNORECASE)
