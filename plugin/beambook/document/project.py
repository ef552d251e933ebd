"""What the project file says of the whole job: the title block, the criteria and the engineer's own pages."""

from pathlib import Path
from typing import NamedTuple

from beambook.document.own_pages import Image, OwnPage

Logo = Image


class Firm(NamedTuple):
    name: str = ""
    address: str = ""
    phone: str = ""
    email: str = ""
    website: str = ""
    logo: Image | None = None

    @property
    def contact(self) -> list[str]:
        return [line for line in (self.address, self.phone, self.email, self.website) if line]


class Revision(NamedTuple):
    revision: str
    date: str = ""
    description: str = ""


class Criterion(NamedTuple):
    """Text that is printed and never calculated with. Each of `parts` is a label, which may be empty, and its text."""

    name: str
    parts: tuple[tuple[str, str], ...]


class Project(NamedTuple):
    """`order` has folders as they are spelled on disk. `named_files` are those that the project file asks for."""

    name: str = ""
    client: str = ""
    location: str = ""
    address: str = ""
    job: str = ""
    engineer: str = ""
    license: str = ""
    checker: str = ""
    date: str = ""
    revision: str = ""
    disclaimer: str = ""
    local_code: str = ""
    firm: Firm = Firm()
    criteria: tuple[Criterion, ...] = ()
    order: tuple[str, ...] = ()
    pages: tuple[OwnPage, ...] = ()
    revisions: tuple[Revision, ...] = ()
    named_files: tuple[Path, ...] = ()

    @property
    def facts(self) -> list[tuple[str, str]]:
        """The labeled entries of the title block that are filled in."""
        facts = {
            "Project": self.name,
            "Client": self.client,
            "Address": self.address,
            "Location": self.location,
            "Job": self.job,
            "Engineer": self.engineer,
            "License": self.license,
            "Checker": self.checker,
            "Date": self.date,
            "Revision": self.revision,
        }
        return [(label, text) for label, text in facts.items() if text]

    @property
    def title_block(self) -> "Project":
        """Without the parts that no member's page shows, so that an edit to them remakes no such page."""
        return self._replace(criteria=(), order=(), pages=(), revisions=(), named_files=())

    def level_of(self, member_id: str) -> int:
        """The place in `order` of the nearest folder that holds a member. Folders that are not listed follow."""
        holders = [folder for folder in self.order if member_id.casefold().startswith(f"{folder.casefold()}/")]
        return self.order.index(max(holders, key=len)) if holders else len(self.order)
