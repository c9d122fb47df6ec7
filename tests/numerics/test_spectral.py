import numpy as np
import pytest
import waveresponse as wr
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from hullrule.numerics.headings import arc_shares, spreading_weights
from hullrule.numerics.moments import crossing_rate, moment_kernel, spectral_moments
from hullrule.numerics.sn_curves import RANGE_OVER_RMS, ScatterDamage, SnCurve
from hullrule.numerics.waves import PERIOD_OVER_TZ, energy_below, peak_frequency, wave_spectrum

HEADINGS = np.radians(np.arange(0, 360, 30))
D_CURVE = SnCurve(3, 1.52e12, 53.4, 2)


def wave_moment(order):
    return quad(lambda omega: omega**order * wave_spectrum(omega, 3, 9), 0.05, np.inf)[0]


def test_the_spectrum_has_the_height_and_periods_that_it_is_given():
    assert 4 * np.sqrt(wave_moment(0)) == pytest.approx(3)
    assert 2 * np.pi * np.sqrt(wave_moment(0) / wave_moment(2)) == pytest.approx(9)
    assert 2 * np.pi * wave_moment(0) / wave_moment(1) == pytest.approx(9 * PERIOD_OVER_TZ["t01"])
    assert 2 * np.pi * wave_moment(-1) / wave_moment(0) == pytest.approx(9 * PERIOD_OVER_TZ["t0m1"])
    omega = np.linspace(0.3, 1, 70001)
    assert omega[wave_spectrum(omega, 3, 9).argmax()] == pytest.approx(peak_frequency(9), abs=1e-5)
    assert energy_below(0.6, 9) == pytest.approx(quad(wave_spectrum, 0.05, 0.6, (3, 9))[0] / wave_moment(0))


@pytest.mark.parametrize("heading", [0, 60, 180])
@pytest.mark.parametrize("order", [0, 1, 2, 4])
def test_encounter_moments_match_adaptive_quadrature_on_a_coarse_uneven_grid(heading, order):
    frequencies, squared = np.array([0.1, 0.45, 0.5, 1.3, 2.0]), np.array([0.0, 90, 400, 30, 8])
    kernel = moment_kernel(frequencies, np.radians([heading]), np.array([7.5]), [order], 8.0, 9.81)

    def integrand(omega):
        encounter = abs(omega - omega**2 * 8 * np.cos(np.radians(heading)) / 9.81)
        return encounter**order * np.interp(omega, frequencies, squared) * wave_spectrum(omega, 1, 7.5)

    expected = quad(integrand, 0.1, 2, points=[*frequencies, 9.81 / 8], limit=200)[0]
    assert spectral_moments(squared[None, None], kernel).item() == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("dominant", [0, 2, 6])
def test_a_short_crested_response_agrees_with_waveresponse(dominant):
    omega, headings = np.linspace(0.1, 2.5, 241), np.radians(np.arange(0, 360, 10))
    amplitude = (20 * np.exp(-(((omega - 0.6) / 0.3) ** 2)) + 2)[:, None] * (1 + 0.5 * np.cos(headings) ** 2)
    kernel = moment_kernel(omega, headings, np.array([8.5]), [0, 2], 0.0, 9.81)
    m0, m2 = 4.0**2 * spectral_moments(amplitude.T[None] ** 2, kernel, spreading_weights(headings, 2))[:, 3 * dominant]

    _, density = wr.ModifiedPiersonMoskowitz(omega)(4.0, 8.5 * PERIOD_OVER_TZ["tp"])
    sea = wr.WaveSpectrum.from_spectrum1d(omega, headings, density, wr.CosineHalfSpreading(s=1), headings[3 * dominant])
    response = wr.calculate_response(wr.RAO(omega, headings, amplitude.astype(complex)), sea, 0.0)

    assert np.sqrt(m0).item() == pytest.approx(response.std(), rel=1e-3)
    assert 1 / crossing_rate(m0, m2).item() == pytest.approx(response.tz, rel=1e-3)


def test_crowding_headings_into_one_sector_does_not_make_it_likelier():
    crowded = np.radians(np.sort(np.append(np.arange(0, 360, 30), [80, 85, 95, 100])))
    assert arc_shares(crowded).sum() == pytest.approx(1)
    assert arc_shares(crowded)[np.cos(crowded) < -0.4].sum() == pytest.approx(5 / 12 - 2 * 2.5 / 360)
    np.testing.assert_allclose(
        spreading_weights(HEADINGS, 2)[0, [10, 11, 0, 1, 2, 3]], np.array([1, 3, 4, 3, 1, 0]) / 12
    )


@pytest.mark.parametrize("curve", [D_CURVE, SnCurve(4, 1.01e15, 100.2, 2), SnCurve(3, 7.6e11)])
@pytest.mark.parametrize(("scale", "shape"), [(5, 2), (50, 2), (400, 2), (20, 0.9)])
def test_the_closed_form_is_the_miner_integral(curve, scale, shape):
    def integrand(reduced):
        stress = scale * reduced ** (1 / shape)
        endurance = curve.constant / stress**curve.slope * max(curve.knee / stress, 1) ** curve.slope_change
        return np.exp(-reduced) / endurance * 1e12

    expected = quad(integrand, 0, 200, points=[min((curve.knee / scale) ** shape, 100)], epsabs=0, limit=200)[0] / 1e12
    assert curve.weibull_damage(scale, shape) == pytest.approx(expected, rel=1e-7, abs=0)


@pytest.mark.parametrize(
    "curve", [D_CURVE, SnCurve(3.5, 4.23e13, 78.2, 2), SnCurve(4, 1e15, 100, 4), SnCurve(3, 7.6e11)]
)
def test_the_tabulated_path_agrees_with_the_plain_formula_over_the_whole_range_of_stress(curve):
    heights = np.arange(0.5, 17)
    probabilities = np.random.default_rng(1).random((17, 3)) * np.exp(-heights)[:, None]
    probabilities[:16, 2] = 0
    rms = np.geomspace(1e-9, 1e7, 4001)[:, None] * np.ones(3)
    plain = np.einsum("nph,hp->np", curve.weibull_damage(RANGE_OVER_RMS * rms[..., None] * heights), probabilities)
    table = ScatterDamage(curve.slope, curve.slope_change, heights, probabilities)
    np.testing.assert_allclose(table(rms, np.array(curve.constant), np.array(curve.knee)), plain, rtol=1e-5)
    assert not table(np.zeros((1, 3)), np.array(curve.constant), np.array(curve.knee)).any()


TABLE = ScatterDamage(3, 2, np.array([1.5, 6.5]), np.array([[0.9], [0.1]]))


@given(st.floats(0, 1e4), st.floats(1, 3))
def test_damage_never_falls_as_stress_rises(rms, rise):
    lower, higher = TABLE(np.array([[rms], [rms * rise]]), np.array(1.52e12), np.array(53.4))
    assert higher >= lower * (1 - 1e-12)
