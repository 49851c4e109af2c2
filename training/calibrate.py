"""Measure how much too sure of itself the parser is on real pages, so that the annotator states honest confidences.

    python training/calibrate.py CORPUS

It fits two numbers to the labelled pages that are not held back. Run it after the other models have been trained.
"""

import argparse
from pathlib import Path

import msgspec
import pages
from sklearn.linear_model import LogisticRegression
from verdicts import Outcome, judge, parse_page

from coinsgen.annotate.confidence import CALIBRATION, Calibration, raw_log_odds


def main() -> None:
    """Fit the calibration, and write it to the package."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", type=Path)

    log_odds, are_right = [], []
    for page in pages.load(parser.parse_args().corpus):
        findings = parse_page(page.path) if page.labels and not page.is_held_back else None
        for verdict in (judge(label, findings) for label in page.labels if findings):
            if verdict.finding and verdict.finding.parsed:
                log_odds.append([raw_log_odds(verdict.finding.parsed)])
                are_right.append(verdict.outcome is not Outcome.WRONG)
    line = LogisticRegression().fit(log_odds, are_right)
    calibration = Calibration(round(float(line.coef_[0, 0]), 3), round(float(line.intercept_[0]), 3))
    CALIBRATION.write_bytes(msgspec.json.encode(calibration) + b"\n")


if __name__ == "__main__":
    main()
