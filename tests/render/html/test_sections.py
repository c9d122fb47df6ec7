import re

import hullrule
from support import EXAMPLES


def test_an_edition_about_sections_is_worked_through_its_joins(opened):
    folder = EXAMPLES / "hull-girder"
    page = opened(hullrule.check(folder / "ship", rulebook=folder / "rulebook"))
    assert "bending: sag, fibre: deck" in page.inner_text("#overview")
    texts = [page.title(), page.inner_text("body")]
    page.click("text=Governing section")
    page.wait_for_selector("#details .step")
    page.evaluate(
        """async () => {
          for (let depth = 0; depth < 8; depth++) {
            for (const step of document.querySelectorAll("#details details.step:not([open])")) step.unfold();
          }
        }"""
    )
    texts.append(page.inner_text("body"))
    # The last row of profiles.csv stands on the centreline bulkhead, which counts once.
    copies = page.locator("[data-step='profile_area/4']").first.locator("[data-step^='copies/']")
    assert [step.get_attribute("data-step") for step in copies.all()] == ["copies/7"]
    assert "governed by bending: sag, fibre: deck" in texts[-1]
    assert re.findall(r".{0,30}(?:detail|fatigue).{0,30}", " ".join(texts), re.IGNORECASE) == []
