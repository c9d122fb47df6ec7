"""The short summary of a check."""

from hullrule.record import Record


def print_summary(record: Record) -> None:
    for one in record.decisions:
        counts = ", ".join(f"{count} {status}" for status, count in one.counts.items() if count)
        print(f"{one.assessment}: {one.decision}{f', {one.notation}' if one.notation else ''} ({counts})")
