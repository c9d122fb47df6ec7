"""The mistakes that reach `compliant`, by the reason that no screen can find them, with the ships in which they do."""

IRS, SPR1, SPR2, OT, CSR = "irs-sfa", "kr-spr1", "kr-spr2", "csr-ot", "csr"
DESIGN_WAVE, SPECTRAL = "ccs-ffm/design-wave", "ccs-ffm/spectral"

UNCATCHABLE: dict[str, dict[str, tuple[str, ...]]] = {
    "Honest ships differ by as much as this error of 10 to 30 %.": {
        "root mean square for amplitude": (IRS, DESIGN_WAVE, SPECTRAL),
        "loads 20 % too low": (IRS, DESIGN_WAVE, SPECTRAL, OT),
        "stress from gross scantlings": (IRS, SPR1, DESIGN_WAVE, SPECTRAL, OT),
        "stress read away from the hot spot": (IRS, SPR1, DESIGN_WAVE, SPECTRAL, OT),
    },
    "Without the section, stress concentration or local loads, one detail's stress is not known to a factor of 2 or 3.": {
        "amplitude for range in one detail": (IRS, SPR1, DESIGN_WAVE),
        "a detail has the next row's stress": (DESIGN_WAVE,),
        "vertical and horizontal columns exchanged": (SPR1,),
    },
    "The submission is that of another credible ship. Only the drawings or the loading manual show the mistake.": {
        "their location forgotten altogether": (IRS, SPR1, SPR2, DESIGN_WAVE),
        "a weld typed as a plate edge": (DESIGN_WAVE,),
        "a milder joint picked from the table": (SPR1,),
        "compression taken as positive": (SPECTRAL,),
        "plate bending left out": (SPECTRAL,),
        "four fifths of the time in ballast": (SPECTRAL,),
        "half span for span": (CSR,),
    },
    "The verdict is true: the notation states the shorter life.": {
        "design life of 20 years for 25": (SPECTRAL,),
    },
}


def reason_for(mistake: str, ship: str) -> str | None:
    return next((reason for reason, mistakes in UNCATCHABLE.items() if ship in mistakes.get(mistake, ())), None)
