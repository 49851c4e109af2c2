"""Check digits."""

import re


def _digits(text: str) -> list[int]:
    return [10 if character in "Xx" else int(character) for character in re.findall(r"[0-9]|[Xx]$", text)]


def _is_multiple_of_eleven(digits: list[int]) -> bool:
    return sum(weight * digit for weight, digit in enumerate(reversed(digits), 1)) % 11 == 0


def is_isbn(text: str) -> bool:
    digits = _digits(text)
    if len(digits) == 13:
        return (sum(digits[::2]) + 3 * sum(digits[1::2])) % 10 == 0
    return len(digits) == 10 and _is_multiple_of_eleven(digits)


def is_issn(text: str) -> bool:
    return len(digits := _digits(text)) == 8 and _is_multiple_of_eleven(digits)


def is_orcid(text: str) -> bool:
    """ISO 7064 MOD 11-2."""
    digits = _digits(text.strip("/ "))
    return len(digits) == 16 and sum(digit * 2**power for power, digit in enumerate(reversed(digits))) % 11 == 1
