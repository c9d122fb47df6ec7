"""The list of commands. Each is imported only when it is called."""

from cyclopts import App

from hullrule._version import __version__

app = App(
    name="hullrule",
    version=__version__,
    help="Check a ship's hull fatigue submission against class rules.",
    suppress_keyboard_interrupt=False,
)
rules = App(name="rules", help="Look into the rulebook.")
ledger = App(name="ledger", help="Start, read and verify a ledger.")

_COMMANDS = [
    (app, "init", "init:init", "Write a starter submission, or copy an example."),
    (app, "validate", "validate:validate", "List every fault and missing input, without calculating."),
    (app, "sea-states", "sea_states:sea_states", "List the sea states that a time-domain analysis must run."),
    (app, "screen", "screen:screen", "Rank the elements of a finite element model by fatigue damage."),
    (app, "check", "check:check", "Check a submission, and write its record and reports."),
    (app, "explain", "explain:explain", "Print how a subject's findings were derived."),
    (app, "batch", "batch:batch", "Check many submissions, and write a fleet summary."),
    (app, "diff", "diff:diff", "Show what changed between two checks."),
    (app, "status", "status:status", "Say where a ship stands, and what comes next."),
    (app, "review", "review:review", "Write a workbook of all that needs a reviewer, or read it back."),
    (app, "letter", "letter:letter", "Write the comment letter on a check."),
    (app, "rule-on", "rule_on:rule_on", "Record a reviewer's ruling on findings."),
    (app, "comment", "review:comment", "Record a reviewer's own comment, or close one."),
    (app, "assign", "assign:assign", "Record that a notation is assigned, and issue its statement."),
    (app, "extend", "assign:extend", "Extend an assignment to a sister ship."),
    (app, "withdraw", "assign:withdraw", "Record that a notation is withdrawn."),
    (app, "sign", "sign:sign", "Sign a PDF with a certificate."),
    (app, "verify", "verify:verify", "Prove that a check's outputs are unchanged."),
    (app, "replay", "replay:replay", "Repeat a stored check, and compare."),
    (app, "serve", "serve:serve", "Run the plan-approval office for browsers."),
    (app, "worker", "serve:worker", "Run one more worker for that office."),
    (app, "backup", "serve:backup", "Copy that office, also while it runs."),
    (rules, "list", "rules:list_editions", "List the editions."),
    (rules, "show", "rules:show", "Show an edition, or one of its clauses."),
    (rules, "search", "rules:search", "Find rules, readings and interpretations by a word."),
    (rules, "export", "rules_export:export", "Render an edition as a PDF."),
    (rules, "check", "rules_proof:check", "Prove that each edition is complete, and that its examples hold."),
    (rules, "mutate", "rules_proof:mutate", "Measure how many changes to an edition its examples notice."),
    (rules, "restate", "rules_restate:restate", "Keep rulings valid after an edition is reworded."),
    (ledger, "init", "ledger:init", "Start a ledger in which every declaration needs a ruling."),
    (ledger, "adopt", "ledger:adopt", "Adopt a society's own edition."),
    (ledger, "rename", "ledger:rename", "Record a new name for a ship that has no numbers."),
    (ledger, "log", "ledger:log", "Give a ship's history."),
    (ledger, "verify", "ledger:verify", "Find a changed, removed or reordered entry."),
    (ledger, "checkpoint", "ledger:checkpoint", "Write a signed statement of the ledger's present end."),
]

for _order, (_parent, _name, _target, _help) in enumerate(_COMMANDS):
    _parent.command(f"hullrule.cli.{_target}", name=_name, help=_help, sort_key=_order)
app.command(rules)
app.command(ledger)
