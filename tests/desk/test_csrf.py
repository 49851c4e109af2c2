import datetime
import re

import pytest

from coinsgen.desk.csrf import FormTokens

TOKENS = FormTokens("secret")
DAY = datetime.date(2026, 5, 17)


def test_a_csrf_token_is_valid_only_for_its_visitor_and_secret():
    token = TOKENS.new_csrf_token("ivo")
    assert TOKENS.is_valid_csrf_token(token, "ivo")
    assert not TOKENS.is_valid_csrf_token(token, "mara")
    assert not FormTokens("another secret").is_valid_csrf_token(token, "ivo")


@pytest.mark.parametrize("token", ["", ".", "abc", "abc.", "é.é", "a.b.c"])
def test_a_malformed_csrf_token_is_invalid(token):
    assert not TOKENS.is_valid_csrf_token(token, "ivo")


def test_a_submission_token_fits_its_column_and_depends_on_where_each_value_ends():
    token = TOKENS.submission_token("ivo", DAY, "request", ["ab", "c"])
    assert re.fullmatch("[0-9a-f]{64}", token)
    assert token == TOKENS.submission_token("ivo", DAY, "request", ["ab", "c"])
    assert token != TOKENS.submission_token("ivo", DAY, "request", ["a", "bc"])
