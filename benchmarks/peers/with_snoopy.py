"""Long-term narrow-band damage by Bureau Veritas's Snoopy. Reads the work from an .npz file, and prints JSON."""

import json
import sys
import time

import numpy as np
from Snoopy import Fatigue, Spectral

work = np.load(sys.argv[1])
amplitudes, heights, periods, probabilities = (
    work[key] for key in ("amplitudes", "heights", "periods", "probabilities")
)
headings = np.radians(work["headings"])
curve = Fatigue.SnCurve([[1e-6, 5, 1.52e12 * 53.4**2], [53.4, 3, 1.52e12]])
rows, columns = np.nonzero(probabilities)
CHUNK = 100


def seas(cells):
    spreading = (Spectral.SpreadingType.Cosn, 2.0)
    return [
        Spectral.SeaState(Spectral.Jonswap(hs, 1.407716 * tz, 1.0, at, *spreading))
        for hs, tz in cells
        for at in headings
    ]


def moments(states, values, **options):
    """By sea, heading and hot spot."""
    module = np.ascontiguousarray(np.concatenate([values, values[:, :1]], axis=1).transpose(1, 2, 0))
    rao = Spectral.Rao(
        b=np.append(headings, 2 * np.pi),
        w=work["frequencies"],
        module=module,
        phase=np.zeros_like(module),
        refPoint=[0.0, 0.0, 0.0],
        waveRefPoint=[0.0, 0.0],
        forwardSpeed=float(work["speed"]),
    )
    found = Spectral.SpectralMoments(states, rao, **options)
    return (np.reshape(one, (-1, len(headings), len(values))) for one in (found.getM0s(), found.getM2s()))


def summed(m0, m2):
    durations = (probabilities[rows, columns] * work["duration"] / len(headings))[:, None, None]
    return curve.damage_from_RSRTZ(4 * np.sqrt(m0), 2 * np.pi * np.sqrt(m0 / m2), durations).sum(axis=(0, 1))


def as_it_comes(values, states=seas(zip(heights[rows], periods[columns], strict=True))):  # noqa: B008
    return summed(*moments(states, values))


def tuned(values, states=seas((1.0, tz) for tz in periods)):  # noqa: B008
    scale = heights[rows, None, None] ** 2
    return summed(*(one[columns] * scale for one in moments(states, values, dw=0.05, num_threads=2)))


def timed(method, count, chunk):
    start = time.perf_counter()
    chunks = (amplitudes[at : at + chunk] for at in range(0, count, chunk))
    damage = np.concatenate(
        [np.stack([method(part[:, one]) for one in range(part.shape[1])], axis=1) for part in chunks]
    )
    return {"rate": count / (time.perf_counter() - start), "damage": damage.tolist()}


print(json.dumps({"as_it_comes": timed(as_it_comes, 3, 1), "tuned": timed(tuned, len(amplitudes), CHUNK)}))
