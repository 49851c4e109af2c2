"""Listing each work once, however many people sent it.

A record is compared only with the few that share a match key with it, so the time grows in step with the list.
"""

import json
import re
from collections.abc import Container, Hashable, Iterable, Sequence

from msgspec import structs

from coinsgen.bibliography.comparison import ComparedRecord, prepare_record
from coinsgen.bibliography.correcting import with_correction
from coinsgen.bibliography.corrections import Corrections
from coinsgen.bibliography.matching import MAX_COMPARED, MergeDecision, Verdict, decide, match_keys, may_match
from coinsgen.bibliography.preprints import link_preprints
from coinsgen.model import Diagnostics, Entry

# A key that needs no quotation marks in a line of YAML.
_PLAIN_KEY = re.compile(r"\w[\w./-]*")


def merge_duplicates(
    entries: Sequence[Entry],
    diagnostics: Diagnostics,
    *,
    user_keys: Container[str] = (),
    corrections: Corrections | None = None,
    by_evidence: bool = True,
) -> list[Entry]:
    """Return the works, each made of all its records and then corrected. Earlier records win, field by field.

    A key among `user_keys` wins over a generated one, since its owner cites it and links to it. A preprint is not
    merged with its published version; the two are linked. Without `by_evidence`, only the corrections merge anything.
    """
    merger = _Merger(entries, corrections or Corrections(), user_keys, diagnostics)
    merger.obey_corrections()
    if not by_evidence:
        return merger.works()
    merger.merge_by_evidence()
    merger.report_doubts()
    return link_preprints(merger.works())


def find_same_work(entries: Iterable[Entry], entry: Entry) -> Entry | None:
    """Return the first of `entries` that `merge_duplicates` would merge with `entry`, if there is one."""
    record = prepare_record(entry)
    keys = set(match_keys(record))
    for known in map(prepare_record, entries):
        if not keys.isdisjoint(match_keys(known)) and decide(known, record).verdict is Verdict.SAME:
            return known.entry
    return None


class _Merger:
    """Gathers records into works. A record is known by its position, and a work by that of its first record."""

    def __init__(
        self, entries: Sequence[Entry], corrections: Corrections, user_keys: Container[str], diagnostics: Diagnostics
    ) -> None:
        self._entries = entries
        self._corrections = corrections
        self._user_keys = user_keys
        self._diagnostics = diagnostics
        self._records = list(map(prepare_record, entries))
        self._merged_into = list(range(len(entries)))  # for each record, an earlier one of its work or else itself
        self._positions_by_key: dict[Hashable, tuple[int, ...]] = {}
        # For each work of several records, those that a further record must not conflict with.
        self._witnesses: dict[int, list[ComparedRecord]] = {}
        # For each work, the records that the user keeps apart from it.
        self._kept_apart: dict[int, list[int]] = {}
        self._doubts: list[tuple[int, int]] = []

    def obey_corrections(self) -> None:
        """Keep apart and merge the records that the user has settled."""
        for first, second in self._corrections.different:
            self._kept_apart.setdefault(first, []).append(second)
            self._kept_apart.setdefault(second, []).append(first)
        for first, second, origin in self._corrections.same:
            work, other = self._work_of(first), self._work_of(second)
            if self._are_kept_apart(work, other):
                keys = f"{self._entries[first].key} and {self._entries[second].key}"
                message = f"{keys} were not merged, since not_same_as keeps them apart; remove one of the corrections"
                self._diagnostics.error("contradictory-correction", message, origin)
            elif work != other:
                self._join(work, other, f"as {origin} asks")
                self._witnesses[min(work, other)] = []  # they may conflict, and a copy of either belongs with them

    def merge_by_evidence(self) -> None:
        """Merge each record with the earlier ones of its work, and then try each corrected work again.

        The records are first taken as they were sent, so that correcting one copy does not part it from the others.
        """
        for position in range(len(self._entries)):
            self._match(position)
        if not self._corrections.changes:
            return
        members = self._members()
        for work in sorted({self._work_of(position) for position in self._corrections.changes}):
            corrected = prepare_record(self._combine(members[work]))
            for position in members[work]:
                self._records[position] = corrected
            self._witnesses.pop(work, None)
            self._match(work)

    def report_doubts(self) -> None:
        """Warn, once for each work, about an earlier one that it may be the same as."""
        reported = set()
        for first, second in self._doubts:
            earlier, later = sorted((self._work_of(first), self._work_of(second)))
            if earlier == later or later in reported or self._are_kept_apart(earlier, later):
                continue
            decision = self._decide(first, second)
            if decision.verdict is Verdict.DOUBTFUL:
                reported.add(later)
                entry, other = self._entries[later], self._entries[earlier]
                line = f"- {{corrects: {_as_yaml(entry.key)}, same_as: {_as_yaml(other.key)}}}"
                message = (
                    f"this may be {other.key} at {other.origin}, which has {decision.explain('but')}; both are listed."
                    f" To merge them, add `{line}` to a YAML source; if they are two works, write not_same_as"
                )
                self._diagnostics.warn("possible-duplicate", message, entry.origin, entry.key)

    def works(self) -> list[Entry]:
        """Return an entry for each work, in the order of their first records."""
        return list(map(self._combine, self._members().values()))

    def _match(self, position: int) -> None:
        """Compare a record with those that share a key with it, and file it under its own keys."""
        candidates: tuple[int, ...] = ()
        record, alone = self._records[position], (position,)
        for key in match_keys(record):
            known = self._positions_by_key.setdefault(key, alone)
            if known is not alone:
                self._positions_by_key[key] = known[1 - MAX_COMPARED :] + alone
                candidates += known
        for candidate in dict.fromkeys(candidates):
            if not may_match(self._records[candidate], record):
                continue
            work, other = self._work_of(candidate), self._work_of(position)
            if work == other:
                continue
            decision = self._decide(candidate, position)
            if decision.verdict is Verdict.DOUBTFUL:
                self._doubts.append((candidate, position))
            elif decision.verdict is Verdict.SAME and not self._are_kept_apart(work, other):
                self._join(work, other, f"which has {decision.explain('though')}")

    def _decide(self, first: int, second: int) -> MergeDecision:
        """Return the decision on two records, unless other records of their works object to the merge."""
        decision = decide(self._records[first], self._records[second])
        if decision.verdict is Verdict.DIFFERENT:
            return decision
        for one in self._witnesses_of(first):
            for other in self._witnesses_of(second):
                if one is self._records[first] and other is self._records[second]:
                    continue
                objection = decide(one, other)
                if objection.has_objection and objection.verdict is not decision.verdict:
                    return objection
        return decision

    def _witnesses_of(self, position: int) -> list[ComparedRecord]:
        return self._witnesses.get(self._work_of(position)) or [self._records[position]]

    def _join(self, work: int, other: int, reason: str) -> None:
        """Merge the later of two works into the earlier, and report it."""
        earlier, later = sorted((work, other))
        first, second = self._witnesses_of(earlier), self._witnesses_of(later)
        if self._witnesses.get(earlier) != []:
            self._witnesses[earlier] = _limited(first + second)
        self._witnesses.pop(later, None)
        self._merged_into[later] = earlier
        if later in self._kept_apart:
            self._kept_apart.setdefault(earlier, []).extend(self._kept_apart.pop(later))

        kept, merged = self._entries[earlier], self._entries[later]
        self._diagnostics.note(
            "merged", f"merged into {kept.key} at {kept.origin}, {reason}", merged.origin, merged.key
        )

    def _work_of(self, position: int) -> int:
        merged_into = self._merged_into
        while merged_into[position] != position:
            merged_into[position] = merged_into[merged_into[position]]  # which shortens the way for next time
            position = merged_into[position]
        return position

    def _are_kept_apart(self, work: int, other: int) -> bool:
        return any(self._work_of(position) == other for position in self._kept_apart.get(work, ()))

    def _members(self) -> dict[int, list[int]]:
        """Return the positions of each work's records."""
        members: dict[int, list[int]] = {}
        for position in range(len(self._entries)):
            members.setdefault(self._work_of(position), []).append(position)
        return members

    def _combine(self, positions: list[int]) -> Entry:
        """Return the work that some records make together, with the corrections of each of them."""
        work = self._entries[positions[0]]
        if len(positions) > 1:
            work = _merge([self._entries[position] for position in positions], self._user_keys)
        if changes := self._corrections.changes:
            numbered = [change for position in positions for change in changes.get(position, ())]
            for _, correction in sorted(numbered, key=lambda change: change[0]):
                work = with_correction(work, correction)
        return work


def _limited(records: list[ComparedRecord]) -> list[ComparedRecord]:
    """Return at most MAX_COMPARED records. The last stands for the rest, with the fields of all of them."""
    if len(records) <= MAX_COMPARED:
        return records
    rest = _merge([record.entry for record in records[MAX_COMPARED - 1 :]], user_keys=())
    return [*records[: MAX_COMPARED - 1], prepare_record(structs.replace(rest, other_keys=(), tags=(), extra=()))]


def _merge(records: list[Entry], user_keys: Container[str]) -> Entry:
    """Return the first record, completed from the others. The keys that lose are kept among `other_keys`."""
    work = records[0]
    for record in records[1:]:
        work = _complete(work, record)
    key = next((record.key for record in records if record.key in user_keys), work.key)
    all_keys = (name for record in records for name in (record.key, *record.other_keys))
    return structs.replace(work, key=key, other_keys=tuple(name for name in all_keys if name != key))


def _complete(first: Entry, second: Entry) -> Entry:
    """Return the first record with what the second adds to it."""
    changes: dict[str, object] = {}
    if first.type == "document" or not first.title:
        changes["type"] = second.type

    # The second record's month, or the rest of its authors, adds to what the first says without contradicting it.
    known_date, other_date = first.issued.parts, second.issued.parts
    if len(other_date) > len(known_date) and other_date[: len(known_date)] == known_date:
        changes["issued"] = second.issued
    if first.more_authors and len(second.authors) > len(first.authors):
        changes |= {"authors": second.authors, "more_authors": second.more_authors}
    completed = first.completed_from(second)
    return structs.replace(completed, **changes) if changes else completed


def _as_yaml(key: str) -> str:
    return key if _PLAIN_KEY.fullmatch(key) else json.dumps(key, ensure_ascii=False)
