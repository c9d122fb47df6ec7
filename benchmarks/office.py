"""Reviewers at work on a real `hullrule serve`, on loopback. It prints the figures of docs/server.md."""

import argparse
import os
import random
import re
import shutil
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import psutil
from workloads import spectral_ship

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))
from served_office import PASSWORD, Server, Visitor

YARDS = 10
TARGET = 0.3


def fill(data: Path, ships: int, details: int, reviewers: int) -> None:
    """Submit the ships as a designer's upload would. Their PDF and Excel reports are left out, since no page reads them."""
    from hullrule.web.options import Options
    from hullrule.web.running import open_office

    open_office(Options(str(data)))
    from django.conf import settings
    from django.db import connection

    from hullrule.web.examples import add_account, example_zip, submitted, zipped
    from hullrule.web.office import add_yard, start_office_ledger

    settings.CHECK_FORMATS = ("html",)
    start_office_ledger(administrator := add_account("administrator", "administrator", None))
    yards = [add_yard(f"Yard {number}", administrator) for number in range(YARDS)]
    designers = [add_account(f"designer{yard.pk}", "designer", None, yard) for yard in yards]
    for number in range(reviewers):
        add_account(f"reviewer{number}", "reviewer", PASSWORD)
    with tempfile.TemporaryDirectory() as scratch:
        uploads = [submitted(designers[0], zipped(spectral_ship(Path(scratch), details, "npz")))]
    for number in range(1, ships):
        example = "irs-sfa-failing" if number % 2 else "irs-sfa"
        uploads.append(submitted(designers[number % YARDS], example_zip(example, f"Ship {number}")))
    (data / "ships.txt").write_text("\n".join(str(upload.id) for upload in uploads))
    connection.close()


def review(visitor: Visitor, number: int, ships: list[str], options: argparse.Namespace) -> list[tuple[str, float]]:
    """Open a ship, read its pages and make three rulings; then take another. Reviewer 0 stays on the large ship."""
    chance, times, end = random.Random(number), [], time.monotonic() + options.seconds

    def timed(kind, ask, *arguments, **fields):
        time.sleep(chance.uniform(0, 2 * options.pause))
        started = time.perf_counter()
        page = ask(*arguments, **fields)
        times.append((kind + (", large ship" if number == 0 else ""), time.perf_counter() - started))
        assert page.status == 200, (kind, page.status, re.findall(r'role="alert">(.*?)</div>', page.text, re.DOTALL))
        return page

    while time.monotonic() < end:
        ship = chance.choice(ships[number :: options.reviewers - 1]) if number else ships[0]
        for path in (
            "/",
            f"/cases/{ship}/",
            f"/checks/{ship}/view",
            f"/cases/{ship}/approval/",
            f"/cases/{ship}/trail/",
        ):
            timed("Pages", visitor.get, path)
        queue = timed("Pages", visitor.get, f"/cases/{ship}/review/")
        for _ in range(3):
            if items := re.findall(
                r'data-actions="(accept|equivalence)[^>]*>\s*<input[^>]*value="(\w+)"(.*?)</b>', queue.text, re.DOTALL
            ):
                action, key, about = chance.choice(items)
                # A failure is ruled on for one detail, and a declaration for all that it covers.
                only = re.search(r"<bdi>([^,< ]*)", about)[1] if action == "equivalence" else ""
                answer = {"item": key, "action": action, "subjects": only, "reason": "It is in order"}
                queue = timed("Rulings", visitor.post, queue, seen=queue.value("seen"), **answer)
                assert "Entered: R" in queue.text
    return times


def measure(data: Path, options: argparse.Namespace) -> None:
    ships = (data / "ships.txt").read_text().split()
    with Server(data) as server, ThreadPoolExecutor(options.reviewers) as pool:
        visitors = [Visitor(server.site).sign_in(f"reviewer{number}") for number in range(options.reviewers)]
        process = psutil.Process(server.process.pid)
        before = sum(process.cpu_times()[:2])
        work = [pool.submit(review, visitor, number, ships, options) for number, visitor in enumerate(visitors)]
        times = [timing for reviewer in work for timing in reviewer.result()]
        used, memory = sum(process.cpu_times()[:2]) - before, process.memory_info().rss / 2**20
    print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}; {len(ships)} ships, {options.reviewers} reviewers\n")
    print(f"| Requests | Number | Median | 95 % within | Slowest | Within {TARGET} s |\n|---|---|---|---|---|---|")
    for kind in (*sorted({kind for kind, _ in times}), "All"):
        taken = np.array([seconds for name, seconds in times if kind in (name, "All")])
        figures = " | ".join(f"{seconds:.3f} s" for seconds in np.percentile(taken, [50, 95, 100]))
        print(f"| {kind} | {len(taken)} | {figures} | {np.mean(taken <= TARGET):.1%} |")
    print(f"\nThe server used {1000 * used / len(times):.0f} ms of CPU for each, and {memory:.0f} MiB.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ships", type=int, default=200)
    parser.add_argument("--details", type=int, default=10_000, help="of the large ship")
    parser.add_argument("--reviewers", type=int, default=12)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--pause", type=float, default=0.5, help="a reviewer's mean seconds between two requests")
    parser.add_argument("--keep", type=Path, help="a folder that keeps the filled office for the next run")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        filled = options.keep or Path(scratch, "filled")
        if not (filled / "ships.txt").exists():
            fill(filled, options.ships, options.details, options.reviewers)
        measure(Path(shutil.copytree(filled, Path(scratch, "office"))), options)
