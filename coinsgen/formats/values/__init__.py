"""One value as people type it, in any format: names, a date, a venue, a type, or text with markup."""
