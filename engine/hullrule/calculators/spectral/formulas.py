"""The formulas that the spectral calculators evaluate, for the export of an edition and for the report."""

WAVE_SPECTRUM = {
    "Wave spectrum": r"S(\omega) = \frac{B H_s^2}{4 \omega^5} \exp(-B / \omega^4)",
    "Its constant, from the zero-crossing period": r"B = (2 \pi / T_z)^4 / \pi",
}
MOMENTS = {
    "Encounter frequency, with 180° as head sea": r"\omega_e = |\omega - \omega^2 V \cos(\theta) / g|",
    "Spectral moment at one heading": r"m_n(\theta) = \int \omega_e^n \, |H(\omega, \theta)|^2 \, S(\omega) \, d\omega",
}
SPREADING = {
    "Moment in short-crested seas": r"m_n = \Sigma_k \, w_k \, m_n(\theta_k)",
    "Weight of a heading within ±90° of the dominant one, scaled to sum to 1": (
        r"w_k \propto \cos^s(\theta_k - \theta_0) \, \Delta\theta_k"
    ),
}
CROSSING_RATE = {"Zero-crossing rate": r"\nu = (m_2 / m_0)^{1/2} / (2 \pi)"}
DAMAGE = {
    "Bandwidth parameters of the wide-band factor ρ": (
        r"\alpha_1 = m_1 / (m_0 m_2)^{1/2}, \; \alpha_2 = m_2 / (m_0 m_4)^{1/2}"
    ),
    "Rayleigh scale of the ranges, with the stress factor f": r"q = f \, (8 m_0)^{1/2}",
    "Damage of one cycle, with the upper and lower incomplete gamma functions": (
        r"d = \frac{q^m}{K} [\Gamma(1 + m/2, x) + x^{-\Delta m / 2} \, \gamma(1 + (m + \Delta m)/2, x)]"
    ),
    "The knee in that measure": r"x = (S_q / q)^2",
    "Damage of one cycle on a curve with one slope": r"d = \frac{q^m}{K} \Gamma(1 + m/2)",
    "Damage in the time T, over sea states i and headings j": (
        r"D = T \, \Sigma_{ij} \, p_i \, p_j \, \nu_{ij} \, \rho_{ij} \, d_{ij}"
    ),
}
