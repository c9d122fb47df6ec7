"""Start the installed server in a new folder, and take a ship through a worker to a reviewer's queue."""

import shutil
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))
from served_office import Server, Visitor, staffed

archive = Path(shutil.make_archive("ship", "zip", sys.argv[1]))
with Server("office", "--workers", 1) as server:
    staffed(server, designer="designer", reviewer="reviewer")
    designer, reviewer = (Visitor(server.site).sign_in(name) for name in ("designer", "reviewer"))
    result = designer.wait(designer.post(designer.get("/uploads/"), (archive.name, archive.read_bytes())))
    case = designer.wait(designer.post(result))
    queue = reviewer.get(f"{case.path}review/")
    assert "Declaration" in queue.text, queue.text
    for name in ("page.css", "office.css", "mark.svg"):
        assert reviewer.get(queue.link(f'/static/{name}[^"]*')).status == 200
print("The installed server works.")
