"""The entries of a ledger, sorted into the case files of its ships."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from hullrule.cases.case import Case
from hullrule.ledger.chain import Entry
from hullrule.problems import Location, quoted, refuse, suggestion
from hullrule.review.identity import Identity, Likeness, same_name
from hullrule.review.rulings import Ruling

OFFICE_KINDS = ("policy", "adoption")
"""The kinds of entry that concern the whole office, and no ship."""


class Register:
    """All cases of a ledger, and what its office has decided for all of them."""

    def __init__(self, entries: Iterable[Entry] = ()) -> None:
        self.last: Entry | None = None
        self._cases: dict[int, Case] = {}
        self._joined_to: dict[int, int] = {}
        self._office: list[Entry] = []
        for entry in entries:
            self.add(entry)

    @property
    def cases(self) -> list[Case]:
        return list(self._cases.values())

    @property
    def declarations_need_rulings(self) -> bool:
        return any(entry.kind == "policy" and entry.data["declarations_need_rulings"] for entry in self._office)

    @property
    def adoptions(self) -> dict[str, Entry]:
        """The entries that adopt an edition and are not revoked, by the edition's hash."""
        latest = {entry.data["sha256"]: entry for entry in self._office if entry.kind == "adoption"}
        return {sha256: entry for sha256, entry in latest.items() if not entry.data.get("revoked")}

    def copy(self) -> "Register":
        """Return a register that can be added to without changing this one."""
        other = Register()
        other.last, other._office = self.last, list(self._office)
        other._cases, other._joined_to = dict(self._cases), dict(self._joined_to)
        return other

    def add(self, entry: Entry) -> None:
        """Take account of the ledger's next entry."""
        self.last = entry
        if entry.kind in OFFICE_KINDS:
            self._office.append(entry)
            return
        case = self._case_for(entry)
        entries, names, identity = [*case.entries, entry], [*case.names, entry.ship], case.identity
        if entry.kind == "identity":
            identity = Identity.of(entry.data["identity"])
            for number in entry.data["joins"]:
                joined = self._cases.pop(number)
                entries, names = [*joined.entries, *entries], [*joined.names, *names]
                self._joined_to[number] = case.number
            entries.sort(key=lambda earlier: earlier.number)
        self._cases[case.number] = Case(case.number, identity, tuple(dict.fromkeys(names)), tuple(entries))

    def _case_for(self, entry: Entry) -> Case:
        if (number := entry.data.get("case")) is None:
            # An entry of the first release knows its ship by name alone.
            named = (case for case in self._cases.values() if any(same_name(entry.ship, name) for name in case.names))
            return next(named, None) or Case(entry.number, Identity(name=entry.ship))
        return Case(number, Identity.of(entry.data["identity"])) if number == entry.number else self.numbered(number)

    def numbered(self, number: int) -> Case:
        while number in self._joined_to:
            number = self._joined_to[number]
        return self._cases[number]

    def holding(self, entry: Entry) -> Case:
        """Return the case that an entry belongs to."""
        return next(case for case in self._cases.values() if any(own.number == entry.number for own in case.entries))

    def matches(self, ship: Identity) -> list[Case]:
        """Return the cases that may be this ship's, the surest first."""
        ranked = [(likeness, case) for case in self._cases.values() if (likeness := _likeness(case, ship))]
        return [case for _, case in sorted(ranked, key=lambda pair: -pair[0])]

    def find(self, ship: Identity) -> Case:
        """Return the ship's case, which is empty if the ledger does not know the ship.

        A submission can show that two cases are of one ship, as when it brings a known name and a known IMO number
        together. The case then holds the entries of both, before the join is entered.
        """
        if not (parts := self.parts_of(ship)):
            return Case(0, ship)
        if len(parts) == 1:
            return parts[0]
        entries = sorted((entry for part in parts for entry in part.entries), key=lambda entry: entry.number)
        names = dict.fromkeys(name for part in parts for name in part.names)
        return replace(parts[0], names=tuple(names), entries=tuple(entries))

    def parts_of(self, ship: Identity) -> list[Case]:
        """Return the cases that are this ship's. Refuse an identity that fits two sisters equally."""
        parts, known = list[Case](), ship
        for case in self.matches(ship):
            if not parts or _likeness(case, known):
                parts.append(case)
                known = case.identity.updated(known)
            elif _likeness(case, ship) == _likeness(parts[0], ship):
                cause = f"this could be {parts[0].identity} or {case.identity}, which the ledger holds as two ships"
                raise refuse(
                    Location("ship"), "imo_number", cause, "Give its IMO number, or its builder and yard number"
                )
        return parts

    def named(self, text: str) -> Case:
        """Return the case that a user means by an IMO number, a name, a former name or a yard number."""
        number = Identity(name="", imo_number=text if text.upper().removeprefix("IMO").strip().isdecimal() else "")
        hull = Identity(name="", yard_number=text).hull
        for fits in (
            lambda case: bool(number.imo) and case.identity.imo == number.imo,
            lambda case: same_name(case.identity.name, text) or same_name(str(case.identity), text),
            lambda case: any(same_name(name, text) for name in case.names),
            lambda case: bool(hull) and case.identity.hull == hull,
        ):
            if len(found := list(filter(fits, self._cases.values()))) == 1:
                return found[0]
            if found:
                cause = f"{quoted(text)} could be {' or '.join(str(case.identity) for case in found)}"
                raise refuse(Location("`ship`"), "", cause, "Give its IMO number or its yard number")
        names = [case.identity.name for case in self._cases.values()]
        fix = suggestion(text, names) if names else "The ledger has no ships"
        raise refuse(Location("`ship`"), "", f"the ledger has no entry on {quoted(text)}", fix)

    def rulings_to_take_in(self, case: Case, offered: Sequence[Ruling]) -> list[Ruling]:
        """Return those of a file's rulings that are on this ship, and that no case of the ledger holds."""
        if not offered:
            return []
        entered = {entry.data["sha256"] for known in self._cases.values() for entry in known.of_kind("ruling")}
        return [ruling for ruling in offered if ruling.sha256 not in entered and _likeness(case, ruling.identity)]


def _likeness(case: Case, ship: Identity) -> Likeness:
    names = case.names or (case.identity.name,)
    return max(case.identity.model_copy(update={"name": name}).likeness(ship) for name in names)
