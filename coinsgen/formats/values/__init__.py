"""Readers of the values that all formats share: names, dates, venues, types of work and text with markup."""
