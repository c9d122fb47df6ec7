# A profile as a web and a flange, after the Common Structural Rules. c is what corrosion takes from the profile's thicknesses,
# and c_p what it takes from its plate. Include with the clauses on net scantlings (net_clause), on the properties of
# stiffeners (profile_clause) and on the table of bulbs (bulb_clause).
constants:
  outline_loss:
    clause: ${net_clause}
    title: Share of the loss of thickness that heights and widths lose too
    value: 1
    symbol: k_c
    readings: [H9]
    secondary: yes

readings:
  - id: H9
    clause: ${net_clause}
    title: Net heights and widths
    printed: The figures that show a profile's net dimensions are lost from the copy of the Common Structural Rules.
    applied: A quarter of the corrosion addition comes off every surface, so heights and widths change too.
    alternatives:
      - {id: H9, title: Heights and widths stay as built, set: {outline_loss: 0}}

tables:
  bulb_flanges:
    clause: ${bulb_clause}
    title: The flange that stands for a bulb
    secondary: yes
    keys: {height: mm}
    columns: {width_less_web: mm, thickness: mm, twice_offset_less_web: mm}
    rows:
      - [200, 24.5, 22.9, 0.9]
      - [220, 27.6, 25.4, 1.0]
      - [240, 30.3, 28.0, 1.1]
      - [260, 33.0, 30.6, 1.3]
      - [280, 35.4, 33.3, 1.4]
      - [300, 38.4, 35.9, 1.5]
      - [320, 41.0, 38.5, 1.6]
      - [340, 43.3, 41.3, 1.7]
      - [370, 47.5, 45.2, 1.9]
      - [400, 51.7, 49.1, 2.1]
      - [430, 55.8, 53.1, 2.3]
    sums: {width_less_web: 428.5, thickness: 403.3, twice_offset_less_web: 16.8}

functions:
  - id: bulb_is_listed
    clause: ${bulb_clause}
    title: The table lists a bulb of this height
    parameters: {height: mm}
    value: >-
      height == 200 mm or height == 220 mm or height == 240 mm or height == 260 mm or height == 280 mm
      or height == 300 mm or height == 320 mm or height == 340 mm or height == 370 mm or height == 400 mm or height == 430 mm
    examples:
      - {given: {height: 200 mm}, value: yes}
      - {given: {height: 220 mm}, value: yes}
      - {given: {height: 240 mm}, value: yes}
      - {given: {height: 260 mm}, value: yes}
      - {given: {height: 280 mm}, value: yes}
      - {given: {height: 300 mm}, value: yes}
      - {given: {height: 320 mm}, value: yes}
      - {given: {height: 340 mm}, value: yes}
      - {given: {height: 370 mm}, value: yes}
      - {given: {height: 400 mm}, value: yes}
      - {given: {height: 430 mm}, value: yes}
      - {given: {height: 180 mm}, value: no}

  - id: profile_height
    clause: ${net_clause}
    title: Height of a profile above the face of its plate
    symbol: h
    unit: mm
    parameters: {height: mm, c: mm, c_p: mm}
    value: height - outline_loss * (c - c_p) / 2
    examples:
      - {given: {height: 400 mm, c: 1.5 mm, c_p: 2.5 mm}, value: 400.5 mm, tolerance: 1e-9}
      - {given: {height: 400 mm, c: 1.5 mm, c_p: 2.5 mm}, value: 400 mm, tolerance: 1e-9, alternative: H9}

  - id: flange_width
    clause: ${net_clause}
    title: Width of a profile's flange
    symbol: b_f
    unit: mm
    parameters: {profile: text, height: mm, h: mm, t_w: mm, b_f: mm, c: mm}
    where:
      a: 1.1 + (120 - (h in mm)) ** 2 / 3000 if h <= 120 mm else 1
    cases:
      - {when: profile == 'flat_bar', value: 0 mm}
      - {when: profile != 'bulb', value: b_f - outline_loss * c}
      - {when: bulb_is_listed(height), value: "t_w + bulb_flanges[height].width_less_web", clause: "${bulb_clause}"}
      - {value: a * (t_w + h / 6.7 - 2 mm), clause: "${profile_clause}"}
    examples:
      - {given: {profile: flat_bar, height: 300 mm, h: 300 mm, t_w: 10 mm, b_f: 0 mm, c: 2 mm}, value: 0 mm}
      - {given: {profile: tee, height: 300 mm, h: 300 mm, t_w: 10 mm, b_f: 150 mm, c: 2 mm}, value: 148 mm}
      - {given: {profile: bulb, height: 300 mm, h: 301 mm, t_w: 10 mm, b_f: 0 mm, c: 2 mm}, value: 48.4 mm}
      - {given: {profile: bulb, height: 120 mm, h: 120.6 mm, t_w: 10 mm, b_f: 0 mm, c: 2 mm}, value: 26 mm}
      - {given: {profile: bulb, height: 120 mm, h: 120 mm, t_w: 10 mm, b_f: 0 mm, c: 2 mm}, value: 28.5015 mm}
      - {given: {profile: bulb, height: 60 mm, h: 60 mm, t_w: 6 mm, b_f: 0 mm, c: 2 mm}, value: 29.797 mm}

  - id: flange_thickness
    clause: ${net_clause}
    title: Thickness of a profile's flange
    symbol: t_f
    unit: mm
    parameters: {profile: text, height: mm, h: mm, t_f: mm, c: mm}
    cases:
      - {when: profile == 'flat_bar', value: 0 mm}
      - {when: profile != 'bulb', value: t_f - c}
      - {when: bulb_is_listed(height), value: "bulb_flanges[height].thickness - c", clause: "${bulb_clause}"}
      - {value: h / 9.2 - 2 mm, clause: "${profile_clause}"}
    examples:
      - {given: {profile: flat_bar, height: 300 mm, h: 300 mm, t_f: 0 mm, c: 2 mm}, value: 0 mm}
      - {given: {profile: angle, height: 300 mm, h: 300 mm, t_f: 20 mm, c: 2 mm}, value: 18 mm}
      - {given: {profile: bulb, height: 300 mm, h: 301 mm, t_f: 0 mm, c: 2 mm}, value: 33.9 mm}
      - {given: {profile: bulb, height: 180 mm, h: 184 mm, t_f: 0 mm, c: 2 mm}, value: 18 mm}

  - id: flange_offset
    clause: ${bulb_clause}
    title: Distance from the nearer edge of the flange to the middle of the web
    symbol: b_g
    unit: mm
    parameters: {profile: text, height: mm, t_w: mm, b_f: mm}
    cases:
      - {when: profile == 'tee', value: b_f / 2}
      - {when: profile == 'bulb' and bulb_is_listed(height), value: "(t_w + bulb_flanges[height].twice_offset_less_web) / 2"}
      - {value: t_w / 2}
    examples:
      - {given: {profile: tee, height: 300 mm, t_w: 10 mm, b_f: 148 mm}, value: 74 mm}
      - {given: {profile: bulb, height: 300 mm, t_w: 10 mm, b_f: 48 mm}, value: 5.75 mm}
      - {given: {profile: bulb, height: 180 mm, t_w: 10 mm, b_f: 35 mm}, value: 5 mm}
      - {given: {profile: angle, height: 300 mm, t_w: 10 mm, b_f: 90 mm}, value: 5 mm}

  - id: profile_area
    clause: ${profile_clause}
    title: Area of a profile
    symbol: A
    unit: cm2
    parameters: {h: mm, t_w: mm, b_f: mm, t_f: mm}
    value: (h - t_f) * t_w + b_f * t_f
    examples:
      - {given: {h: 220 mm, t_w: 10 mm, b_f: 100 mm, t_f: 20 mm}, value: 40 cm2}

  - id: profile_centroid
    clause: ${profile_clause}
    title: Centroid of a profile above the face of its plate
    symbol: e
    unit: mm
    parameters: {h: mm, t_w: mm, b_f: mm, t_f: mm}
    value: (t_w * (h - t_f) ** 2 / 2 + b_f * t_f * (h - t_f / 2)) / profile_area(h, t_w, b_f, t_f)
    examples:
      - {given: {h: 220 mm, t_w: 10 mm, b_f: 100 mm, t_f: 20 mm}, value: 155 mm}

  - id: profile_spread
    clause: ${profile_clause}
    title: A profile's own inertia over its area, along a direction whose cosine to the web is n
    symbol: i^2
    unit: cm2
    parameters: {h: mm, t_w: mm, b_f: mm, t_f: mm, n: "-"}
    where:
      h_w: h - t_f
      A: profile_area(h, t_w, b_f, t_f)
      I_1: (t_w * h_w ** 3 + b_f * (h ** 3 - h_w ** 3)) / 3 - A * profile_centroid(h, t_w, b_f, t_f) ** 2
      I_2: (h_w * t_w ** 3 + t_f * b_f ** 3) / 12
    value: (I_1 * n ** 2 + I_2 * (1 - n ** 2)) / A
    examples:
      - given: {h: 120 mm, t_w: 60 mm, b_f: 60 mm, t_f: 20 mm, n: 0.6}
        value: 6.24 cm2
        source: A rectangle, (12² x 0.36 + 6² x 0.64) / 12.

  - id: profile_modulus
    clause: ${profile_clause}
    title: Section modulus at the top of a profile, with a breadth b of its plate
    symbol: Z
    unit: cm3
    parameters: {h: mm, t_w: mm, b_f: mm, t_f: mm, t_p: mm, b: mm}
    where:
      h_w: h - t_f
      A: b_f * t_f + h_w * t_w + b * t_p
      e: (b_f * t_f * t_f / 2 + h_w * t_w * (t_f + h_w / 2) + b * t_p * (h + t_p / 2)) / A
      I: (b_f * t_f ** 3 + t_w * (h ** 3 - t_f ** 3) + b * ((h + t_p) ** 3 - h ** 3)) / 3 - A * e ** 2
    value: I / e
    examples:
      - given: {h: 90 mm, t_w: 20 mm, b_f: 20 mm, t_f: 30 mm, t_p: 10 mm, b: 20 mm}
        value: 33.3333 cm3
        source: A rectangle, 20 x 100² / 6.
      - given: {h: 220 mm, t_w: 10 mm, b_f: 100 mm, t_f: 20 mm, t_p: 20 mm, b: 100 mm}
        value: 460 cm3
        source: An I beam, (100 x 240³ - 90 x 200³) / 12 / 120.
