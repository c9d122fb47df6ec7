"""The ledger's entries, in words."""

from hullrule.ledger.chain import Entry
from hullrule.phrases import sentence, some_of
from hullrule.review.identity import Identity
from hullrule.review.labels import RULED_AS


def approval_name(entry: Entry) -> str:
    """Return the notation of an assignment or a withdrawal or, under a rule that has none, the approval's name."""
    return str(entry.data["notation"] or f"Approval under {entry.data['rule']}")


def describe(entry: Entry) -> str:
    data = entry.data
    act = f"by {data.get('by')} on {data.get('date')}"
    reason = f" {sentence(data['reason'])}" if data.get("reason") else ""
    reference = f" Reference: {sentence(data['reference'])}" if data.get("reference") else ""
    match entry.kind:
        case "check":
            return (f"Revision {data['revision']}: " if data["revision"] else "") + f"{_decisions(entry)}."
        case "ruling":
            subjects = some_of([ruled["subject"] or "the ship" for ruled in data["findings"]])
            return (
                f"{data['id']}, {data['assessment']} {data['clause']} ({data['rule']}), for {subjects}: "
                f"{RULED_AS[data['action']]} by {data['reviewer']} on {data['date']}.{reason}{reference}"
            )
        case "clearance":
            return f"{data['about']}: {sentence(data['cause'])} Accepted {act}.{reason}{reference}"
        case "comment":
            return f"{data['id']}, {act}: {sentence(data['text'])}"
        case "closing":
            return f"{data['id']} closed {act}.{reason}"
        case "reply":
            return f"To comment {data['comment']} of letter {data['letter']}: {sentence(data['text'])}"
        case "letter":
            return f"Letter {data['issue']}: {data['open']} open and {data['closed']} closed."
        case "identity":
            joined = " Its earlier entries under another name are joined to it." if data["joins"] else ""
            by = f" Stated {act}.{reason}" if "by" in data else ""
            return f"{Identity.of(data['was'])} is now {Identity.of(data['identity'])}.{joined}{by}"
        case "assignment" if "extends" in data:
            source = f"{data['source']} (entry {data['extends']})"
            return f"{approval_name(entry)} extended from {source} {act}.{reason}{reference}"
        case "assignment":
            return f"{approval_name(entry)} {'assigned' if data['notation'] else 'given'} {act}.{reference}"
        case "withdrawal":
            return f"{approval_name(entry)}, assigned in entry {data['assignment']}, withdrawn {act}.{reason}"
        case "adoption":
            verb = "is no longer adopted: revoked" if data.get("revoked") else "is adopted"
            return f"The edition {data['rule']} {data['edition']} ({data['sha256'][:16]}) {verb} {act}.{reason}"
        case "policy":
            return "Every declaration needs a ruling, and a user's edition needs adopting, before an assignment."
    return "This kind of entry is from a later release."


def _decisions(check: Entry) -> str:
    return "; ".join(
        f"{decided['assessment']} ({decided['edition']}{'' if decided['shipped'] else ', a user’s own'}) "
        + decided["decision"]
        + (f" by rulings, computed {decided['computed']}" if decided["computed"] != decided["decision"] else "")
        + (f", {decided['notation']} recommended" if decided["notation"] else "")
        for decided in check.data["decisions"]
    )
