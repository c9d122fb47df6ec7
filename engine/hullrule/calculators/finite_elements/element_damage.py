"""The fatigue damage of every shell element of a model, on one S-N curve."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.calculators.spectral.damage import spectral_damage
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.numerics.shell_stress import largest_direct_stress
from hullrule.rules.calculator import Rows
from hullrule.rules.scopes import Population, Subjects
from hullrule.submission.finite_elements.loading import Loading, UnitLoading, WaveLoading
from hullrule.submission.finite_elements.model import Model
from hullrule.submission.responses.assembly import full_coverage
from hullrule.submission.responses.model import Block, Responses

_STRESSES_HELD = 100_000_000
"""Single-precision numbers. A larger model is read in several passes."""
_POINTS_IN_A_BATCH = 4_000_000
_POINTS_IN_CACHE = 40_000
_SUBJECTS = Subjects({"detail": (), "condition": ()}, {})
_SCOPE = _SUBJECTS.scope(["detail", "condition"])


@dataclass(frozen=True)
class ElementDamage:
    """How the damage of elements is summed."""

    model: Model
    durations: Floats
    """By loading condition."""
    arguments: Mapping[str, Any]
    """Those of `spectral_damage` that all elements share; a number is an array of one."""

    def of(self, elements: Indexes, factors: Floats, details: Indexes) -> Floats | str:
        """Return the damage by element and surface, NaN where a result is lacking; or else what is missing for all.

        Each element's stress is multiplied by its factor. It takes a load of several sections where its detail does.
        """
        damage = np.zeros((len(elements), 2))
        for places, stresses in self._batches(elements):
            is_lacking = np.isnan(stresses).any(axis=(0, 1, 2))
            stresses[..., is_lacking] = 0
            for condition, loading in enumerate(self.model.loadings):
                assert loading is not None
                amplitudes = _amplitudes(loading, stresses, details[places])
                own = self._damage(amplitudes, loading, condition, np.tile(factors[places], 2))
                if isinstance(own, str):
                    return own
                damage[places] += np.where(is_lacking[:, None], np.nan, own.reshape(2, -1).T)
        return damage

    def _batches(self, elements: Indexes) -> Iterator[tuple[slice, NDArray[Any]]]:
        """Yield places among the elements, with their stresses by load case, component, surface and element."""
        cases = self.model.cases
        kind = np.dtype(np.complex64 if any(case.frequency is not None for case in cases) else np.float32)
        in_a_pass = max(1, _STRESSES_HELD * 4 // (6 * len(cases) * kind.itemsize))
        waves = max(len(own.headings) * len(own.frequencies) for own in self.model.loadings if own)
        in_a_batch = max(1, _POINTS_IN_A_BATCH // (2 * max(waves, len(cases))))
        for start in range(0, len(elements), in_a_pass):
            own = elements[start : start + in_a_pass]
            held = np.empty((len(cases), 3, 2, len(own)), dtype=kind)
            for place, case in enumerate(cases):
                held[place] = self.model.results.stresses(case, own).T
            for first in range(0, len(own), in_a_batch):
                batch = held[..., first : first + in_a_batch].copy()
                yield slice(start + first, start + first + batch.shape[3]), batch
            del held

    def _damage(self, amplitudes: NDArray[Any], loading: Loading, condition: int, factors: Floats) -> Floats | str:
        """Treat each surface of each element as a detail."""
        count, conditions = len(amplitudes), len(self.model.loadings)
        coverage = full_coverage(count, loading.frequencies)
        block = Block(np.radians(loading.headings), loading.frequencies, amplitudes, coverage, np.arange(count))
        population = Population(_SUBJECTS, {"detail": np.full(count, ""), "condition": np.full(conditions, "")})
        every = Rows(population, _SCOPE, np.arange(count * conditions))
        outcome = spectral_damage(
            replace(every, positions=np.flatnonzero(every.index("condition") == condition)),
            response=Responses(self.model.name, [block] * conditions, ()),
            duration=np.full(count, self.durations[condition]),
            stress_factor=factors,
            **{
                name: np.repeat(own, count) if isinstance(own, np.ndarray) else own
                for name, own in self.arguments.items()
            },
        )
        return next(iter(outcome.missing.values())) if outcome.missing else np.asarray(outcome.values["damage"])


def _amplitudes(loading: Loading, stresses: NDArray[Any], details: Indexes) -> NDArray[np.float32]:
    """Return the principal stress by surface and element, heading and frequency."""
    by_case = stresses.reshape(len(stresses), 3, -1)
    if isinstance(loading, UnitLoading):
        amplitudes = _from_unit_cases(loading, by_case, np.tile(details, 2))
    else:
        amplitudes = _from_waves(loading, by_case)
    return amplitudes.reshape(-1, len(loading.headings), len(loading.frequencies))


def _from_unit_cases(loading: UnitLoading, stresses: NDArray[Any], details: Indexes) -> NDArray[np.float32]:
    loads = loading.loads.values.reshape(len(loading.loads.values), -1)
    parts = np.array([loads.real, loads.imag], dtype=np.float32)
    factors = loading.factors(stresses[loading.cases].transpose(1, 2, 0), details).astype(np.float32)
    amplitudes = np.empty((len(details), loads.shape[1]), dtype=np.float32)
    step = max(1, _POINTS_IN_CACHE // loads.shape[1])
    for start in range(0, len(details), step):
        real, imaginary = factors[:, start : start + step].reshape(-1, len(loads)) @ parts
        shape = (3, -1, loads.shape[1])
        amplitudes[start : start + step] = largest_direct_stress(real.reshape(shape), imaginary.reshape(shape))
    return amplitudes


def _from_waves(loading: WaveLoading, stresses: NDArray[Any]) -> NDArray[np.float32]:
    """A wave that is not solved gives zero."""
    cases = loading.cases[loading.members].reshape(2, -1).T
    weights = np.nan_to_num(loading.weights).reshape(2, -1).T.astype(np.complex64)
    amplitudes = np.empty((len(cases), stresses.shape[2]), dtype=np.float32)
    for wave, (pair, (first, second)) in enumerate(zip(cases, weights, strict=True)):
        response = first * stresses[pair[0]] + second * stresses[pair[1]]
        amplitudes[wave] = largest_direct_stress(response.real, response.imag)
    return np.ascontiguousarray(amplitudes.T)
