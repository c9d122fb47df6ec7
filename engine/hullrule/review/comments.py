"""The numbered comments of a plan approval, as they are stored. A number belongs to one cause for good."""

from collections.abc import Mapping
from typing import Literal

from hullrule.files import Strict
from hullrule.review.identity import Identity
from hullrule.rules.spec import Status
from hullrule.storage.stored_json import digest_of

COMMENTS_FORMAT = 1
COMMENTS_FILE = "comments.json"


class ReviewerComment(Strict):
    """What a reviewer has to say, also on a finding that passes. It blocks until a reviewer closes it."""

    id: str
    entry: int
    text: str
    by: str
    date: str
    assessment: str = ""
    rule_set: str = ""
    """Empty if it concerns the whole ship."""
    rule: str = ""
    clause: str = ""
    subjects: list[str] = []
    closed: str = ""
    """Who closed it, when and why."""


class Reply(Strict):
    letter: int
    """The issue that it answers."""
    text: str


class Point(Strict):
    """One rule, with the subjects for which it blocks."""

    rule: str
    title: str
    statuses: list[Status]
    count: int
    subjects: list[str]
    """The worst of them."""
    text: str
    clause: str = ""


class Comment(Strict):
    number: int
    assessment: str
    rule_set: str = ""
    clause: str
    cause: str = ""
    """What identifies it from letter to letter. In the first release that was its clause."""
    text: str = ""
    """What is wrong."""
    author: str = ""
    """The reviewer, if it is a reviewer's own comment."""
    is_rejection: bool = False
    rank: int = 0
    """Its place among the open comments, the most serious first."""
    state: Literal["open", "closed"]
    raised: int
    """The issue of the letter that first made it."""
    since: int
    """The issue since which it has had this state."""
    points: list[Point]
    """As they were when it was last open, the worst first."""
    remarks: list[str]
    """The rulings that bear on it; once it is closed, why."""
    replies: list[Reply]

    @property
    def headline(self) -> str:
        return self.text or self.points[0].text


class Issue(Strict):
    number: int
    date: str
    by: str
    to: str = ""
    reference: str = ""
    record: str
    revision: str


class Correspondence(Strict):
    """A series of letters on one ship."""

    format: int
    ship: str
    imo_number: str = ""
    builder: str = ""
    yard_number: str = ""
    letters: list[Issue]
    comments: list[Comment]

    @property
    def identity(self) -> Identity:
        return Identity(name=self.ship, imo_number=self.imo_number, builder=self.builder, yard_number=self.yard_number)

    @property
    def series(self) -> str:
        """Tells it from another series on the same ship, which was begun in another folder."""
        return digest_of([[first.record, first.date, first.by] for first in self.letters[:1]])[:16]

    @property
    def open_comments(self) -> list[Comment]:
        """The most serious first."""
        return sorted(
            (comment for comment in self.comments if comment.state == "open"), key=lambda comment: comment.rank
        )

    @property
    def closed_comments(self) -> list[Comment]:
        return [comment for comment in self.comments if comment.state == "closed"]

    def new_replies(self, replies: Mapping[int, Reply]) -> dict[int, Reply]:
        return {number: reply for number, reply in replies.items() if reply not in self.comments[number - 1].replies}

    def with_replies(self, replies: Mapping[int, Reply]) -> "Correspondence":
        """Return it with these replies, by the comment's number. A reply closes nothing."""
        comments = list(self.comments)
        for number, reply in self.new_replies(replies).items():
            comments[number - 1] = comments[number - 1].model_copy(
                update={"replies": [*comments[number - 1].replies, reply]}
            )
        return self.model_copy(update={"comments": comments})
