"""Testing the check digits of ISBNs, ISSNs and ORCID iDs. Hyphens and spaces are ignored."""

import re

#: Matches one digit, or the X that can stand for a check digit of ten at the end.
_DIGIT = re.compile(r"[0-9]|[Xx]$")


def is_isbn(text: str) -> bool:
    """Return whether the text has the 10 or 13 digits of an ISBN, with a correct check digit."""
    digits = _digits(text)
    if len(digits) == 13:
        # The digits of an ISBN-13 have the weights 1, 3, 1, 3 and so on.
        weighted_sum = sum(digits[::2]) + 3 * sum(digits[1::2])
        return weighted_sum % 10 == 0
    return len(digits) == 10 and _passes_modulus_11(digits)


def is_issn(text: str) -> bool:
    """Return whether the text has the 8 digits of an ISSN, with a correct check digit."""
    digits = _digits(text)
    return len(digits) == 8 and _passes_modulus_11(digits)


def is_orcid(text: str) -> bool:
    """Return whether the text has the 16 digits of an ORCID iD, with a correct check digit."""
    digits = _digits(text.strip("/ "))
    if len(digits) != 16:
        return False
    # ISO 7064 MOD 11-2 gives the digits the weights 1, 2, 4, 8 and so on from the right.
    weighted_sum = sum(digit * 2**power for power, digit in enumerate(reversed(digits)))
    return weighted_sum % 11 == 1


def _digits(text: str) -> list[int]:
    """Return the value of each digit in the text. A final X counts as 10."""
    return [10 if character in "Xx" else int(character) for character in _DIGIT.findall(text)]


def _passes_modulus_11(digits: list[int]) -> bool:
    """Return whether the digits, with the weights 1, 2, 3 and so on from the right, add up to a multiple of 11."""
    weighted_sum = sum(weight * digit for weight, digit in enumerate(reversed(digits), 1))
    return weighted_sum % 11 == 0
