# How the copy's misprints, losses and silences are read. The percentages are an alternative's effect on the damage in
# two synthetic ships, among details with a damage over 0.25.
readings:
  - id: H1
    clause: Ch 4 Sec 5 [1.4.5]
    title: The wave length in beam seas with the greatest pressure
    printed: The clause for fatigue has 0.2 (1 + f_T) L, and the clause for strength, [1.3.6], has 0.2 (1 + 2 f_T) L.
    applied: The longer wave, 0.2 (1 + 2 f_T) L.
    why: This is not settled. The longer wave gives the higher pressure; the printed one lowers the damage by up to 43 %.
    alternatives:
      - {id: H1, title: The BSP wave length is 0.2 (1 + f_T) L, set: {bsp_wave_length: 0.2 * (1 + f_T) * L}}

  - id: H2
    clause: Ch 9 Sec 4 [4.1.1]
    title: The head of water in a trough
    printed: Read literally, a trough has no pressure at the waterline, so h_W is 0.
    applied: Both cases of a pair use the head of the crest.
    why: The range of pressure is then nearer to that which does the same damage at a point that is wetted and dried.
    alternatives:
      - {id: H2, title: f_NL is 1 in a trough, set: {wave_head: "max(waterline_pressure, 0) / (sea_density * g)"}}

  - id: H3
    clause: Ch 4 Sec 3
    title: A sign in the acceleration parameter
    printed: The last term is + 600 / L².
    applied: The last term is − 600 / L².
    why: Other programs for this rule have the minus sign.
    alternatives:
      - id: H3
        title: The last term of a_0 is + 600 / L²
        set: {a_0: (1.58 - 0.47 * ship.block_coefficient) * (2.4 / sqrt(L) + 34 / L + 600 / L ** 2)}

  - id: H4
    clause: Ch 4 Sec 2 [3.2.1]
    title: Two load combination factors
    printed: C_ZR of BSR-2P is "−0". C_YS of the BSP cases is the same from starboard as from port.
    applied: C_ZR is −1, and C_YS from starboard is the negative of that from port.
    why: Every second case is the negative of the first, and the ship is symmetric.
    alternatives:
      - {id: H4, title: C_YS of BSP is the same from both sides, set: {bsp_sway_side: "1"}}

  - id: H5
    clause: Ch 9 Sec 4 [2.1.1]
    title: Damage to the copy
    printed: >-
      Bars of absolute value and upper limits are lost, and formulas are displaced. The tables of BSP and OST carry wrong
      labels, and the knee of the S-N curve is headed 2 × 10⁷ cycles.
    applied: Each is restored by its order and by continuity. The knee is at 10⁷ cycles.
    why: The text and the curve's own constants put the knee at 10⁷ cycles.

  - id: H6
    clause: Ch 9 Sec 4 [3.2.1]
    title: The still water moment in heavy ballast, far from the ballast hold
    printed: Table 1 gives 0.75 in sagging for the other holds.
    applied: It is 0.45 in hogging. With several ballast holds, the least share holds.
    why: Ch 4 Sec 8 [5.2.1] and the IACS table of January 2019 have 0.45, and the neighbouring holds end at that value.

  - id: H7
    clause: Ch 4 Sec 8 [5]
    title: Which spaces are filled
    printed: The figures of the loading patterns are lost.
    applied: >-
      Cargo tanks and all holds are full in full load, and holds with an alternate mass are loaded in alternate load. Ballast
      tanks are full in both ballast conditions, and the ballast hold in heavy ballast. Fuel and fresh water tanks are always full.
    alternatives:
      - {id: H7, title: The tanks beside a full ballast hold are empty, set: {is_filled_in_heavy_ballast: not ballast_holds.is_alongside}}

  - id: H8
    clause: Ch 3 Sec 7 [3.2.2]
    title: The point at which the hull girder stress is taken
    printed: The figure of the reference point is lost.
    applied: It is the top of the net profile, on the line of the web.
    why: Ch 9 Sec 4 [1.1.2] and [5.3.1], and Ch 3 Sec 7 [3.1.1], take the stress at the flange.
    alternatives:
      - {id: H8, title: The hull girder stress is taken at the root, set: {stress_y: load_y, stress_z: load_z}}

  - id: H10
    clause: Ch 9 Sec 4 [5.1.2]
    title: The flange that stands for a bulb
    printed: Ch 9 Sec 4 Table 3 gives one equivalent flange for K_n, and Ch 3 Sec 7 [1.4.1] gives another for moduli.
    applied: The flange of Table 3 serves every purpose, for the heights that it lists. Other heights follow Ch 3.
    why: The true outline of a bulb is not an input, so it is not computed.

  - id: H11
    clause: Ch 9 Sec 3 [3.3.1]
    title: The thickness exponent
    printed: The sketches that tell the rows of Table 1 apart are lost.
    applied: The exponent is 0.1, from row 6.
    why: The note to that row names longitudinal end connections.
    alternatives:
      - {id: H11, title: The thickness exponent is 0.2, set: {thickness_exponent: "0.2"}}

  - id: H12
    clause: Ch 9 Sec 4 [4.2.4]
    title: The factor K_d at the bottom
    printed: The figure is lost, and the bottom's cell for ballast is empty.
    applied: >-
      The bottom's factors hold in both conditions. Beyond the last girder the factor is that girder's. A buttress is
      entered as a double bottom girder that is not effective.
    alternatives:
      - {id: H12, title: K_d at the bottom is 1.15 in ballast, set: {bottom_factor_applies: condition.kind == 'full_load'}}

  - id: H13
    clause: Ch 9 Sec 4 [5.2.1]
    title: Which factor is raised by 1.12
    printed: Note 2 of Table 4 raises the stress concentration factor, and does not say which.
    applied: Both K_a and K_b are raised.
    why: It is the safer reading.
    alternatives:
      - {id: H13, title: Only K_a is raised by 1.12, set: {attachment_factor_in_bending: "1"}}

  - id: H14
    clause: Ch 9 Sec 3 [3.1.2]
    title: When warping counts
    printed: The factor is 1 if OST does not predominate for all loading conditions.
    applied: If OST predominates in any condition, the factor raises all conditions.
    why: It is the safer reading.
    alternatives:
      - {id: H14, title: Warping counts only if OST predominates in every condition, set: {warping_counts: "all(oblique_predominates, is_rule_condition)"}}

  - id: H15
    clause: Ch 4 Sec 6 [1.1.1]
    title: The least dynamic pressure
    printed: Ch 9 takes its dynamic pressures from clauses that keep the total pressure from being negative.
    applied: A dynamic pressure of liquid or dry bulk is never below the negative of the static one.
    alternatives:
      - {id: H15, title: Dynamic pressures have no lower limit, set: {least_dynamic_pressure: -1000 MPa}}

  - id: H16
    clause: Ch 4 Sec 6 [1.3.1]
    title: The top of a tank, and the angles of the ullage factors
    printed: The top of a tank under a cambered deck is not defined. The level of the roll and pitch angles is not stated.
    applied: >-
      The top is the highest corner, and its breadth is that of the deck over the tank, or of the hatch cover. The angles are
      those for fatigue.
    alternatives:
      - id: H16
        title: The ullage factors use the angles with f_p = 1
        set: {ullage_pitch: base_pitch_angle in rad, ullage_roll: base_roll_angle in rad}

  - id: H17
    clause: Ch 4 Sec 6 [2.3.2]
    title: The cargo in a hold
    printed: The figures of the holds are lost, and no cargo is named for the angle of repose. [2.3.1] takes the height amidships.
    applied: The alternate load is ore, at 35°. Each hold has its own height, and a heap's centre is at half its height.
    alternatives:
      - {id: H17, title: The angle of repose is 30° in alternate load, set: {ore_repose: 30 deg}}

  - id: H18
    clause: Ch 9 Sec 3 [5.3.1]
    title: The time in a corrosive environment
    printed: A hold's lower part ends 300 mm below the frame brackets or the top of the hopper. Two rows of Table 5 run together.
    applied: The lower part ends at the top of the hopper. Voids and other spaces have 5 years.
    why: Part 14 of the same rules prints the two rows apart.
    alternatives:
      - {id: H18, title: Every space is corrosive for 10 years, set: {corrosive_time: 10 year}}

  - id: H19
    clause: Ch 9 Sec 4 [4.1.1]
    title: The effective breadth of a short span
    printed: The second branch of the formula is lost.
    applied: It is 0.26 r s, as in Part 14 of the same rules.
    why: The two branches then meet.

  - id: H20
    clause: Ch 9 Sec 1 [1.1.1]
    title: The length that sets the scope
    printed: The scope goes by the freeboard length.
    applied: The rule length stands in for it, unless the freeboard length is given. A ship under 150 m goes to review.
