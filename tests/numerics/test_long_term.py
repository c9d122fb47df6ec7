import numpy as np
import pytest

from hullrule.numerics.long_term import LongTerm, median_of_others, peak_frequency_below, weibull_shape

FREQUENCIES = np.linspace(0.05, 6, 240)
HEADINGS = np.radians(np.arange(0, 360, 30.0))
THE_WAVE_ITSELF = np.ones((len(HEADINGS), len(FREQUENCIES)))


def seas(heights, probabilities):
    return LongTerm(
        HEADINGS, FREQUENCIES, np.array(heights), np.array([9.0]), np.array(probabilities)[:, None], 0, 9.81
    )


def test_one_sea_state_gives_rayleigh_amplitudes():
    amplitudes = seas([4.0], [1.0]).exceeded(THE_WAVE_ITSELF, (1e-2, 1e-4))
    assert amplitudes == pytest.approx(np.sqrt(2 * np.log([1e2, 1e4])), rel=1e-3)
    assert weibull_shape(*amplitudes) == pytest.approx(2)


def test_half_normal_heights_give_exponential_amplitudes_whose_level_the_fourth_moment_finds():
    # A Rayleigh amplitude whose scale is itself half-normal with deviation s is exponential with mean s.
    heights = np.arange(0.02, 24, 0.04)
    density = np.exp(-((heights / 4) ** 2) / 2)
    climate = seas(heights, density / density.sum())
    assert climate.exceeded(THE_WAVE_ITSELF, (1e-2,)) == pytest.approx([np.log(100)], rel=2e-3)
    assert climate.levels(THE_WAVE_ITSELF[None]) == pytest.approx([np.log(100)], rel=0.02)


def test_a_peak_is_found_between_frequencies_and_a_resonance_beyond_the_limit_is_ignored():
    frequencies = np.arange(0.1, 2, 0.1)
    amplitudes = np.maximum(1 - 10 * (frequencies - 0.53) ** 2, 0) + 9 * (frequencies > 1.75)
    assert peak_frequency_below(frequencies, amplitudes, 1.0) == pytest.approx(0.53)


@pytest.mark.parametrize("count", [2, 3, 4, 7])
def test_median_of_others(count):
    values = np.random.default_rng(count).random(count)
    expected = [np.sort(np.delete(values, place))[(count - 2) // 2] for place in range(count)]
    assert median_of_others(values).tolist() == expected
