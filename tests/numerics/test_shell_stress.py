import numpy as np

from hullrule.numerics.shell_stress import largest_direct_stress


def test_the_quick_principal_amplitude_is_at_most_four_thousandths_below_a_search_over_the_wave():
    real, imaginary = np.random.default_rng(3).normal(size=(2, 3, 300))
    xx, yy, xy = ((real + 1j * imaginary)[..., None] * np.exp(1j * np.linspace(0, np.pi, 2000))).real
    searched = (np.abs(xx + yy) / 2 + np.hypot((xx - yy) / 2, xy)).max(axis=1)

    ratios = largest_direct_stress(real, imaginary) / searched

    assert 0.996 < ratios.min() <= ratios.max() < 1.00001
