# One bending moment's factor, from the section and as typed. factors.yaml includes this, with the moment (way) and the
# sign convention that is assumed (usual), and the other one (opposite).
rules:
  - id: ${way}_sign
    clause: ${clause}
    title: Sign of the submitted ${way} moment
    symbol: s_{${way}}
    value: -1 if given(positive_${way}_moment) and positive_${way}_moment != '${usual}' else 1
    examples:
      - {given: {"positive_${way}_moment": "${usual}"}, value: 1}
      - {given: {"positive_${way}_moment": "${opposite}"}, value: -1}
      - {value: 1}

  - clause: ${clause}
    per: detail
    when: given(stiffener)
    rules:
      - id: section_${way}_factor
        title: Stress per unit ${way} moment, from the section
        symbol: a_{${way}}
        unit: MPa/(MN*m)
        result: section_${way}_factor
        value: ${way}_sign * concentration_in_factors * nominal_${way}_factor
        examples:
          - given: {stiffener: S, "${way}_sign": -1, concentration_in_factors: 1.5, "nominal_${way}_factor": 0.04 MPa/(MN*m)}
            value: -0.06 MPa/(MN*m)

      - id: expected_${way}_factor
        title: Stress per unit ${way} moment that a typed factor is compared with
        symbol: a_{ref}
        unit: MPa/(MN*m)
        value: ${way}_sign * either(girder_concentration, 1) * nominal_${way}_factor
        examples:
          - given: {stiffener: S, "${way}_sign": -1, girder_concentration: [1.5, missing], "nominal_${way}_factor": 0.04 MPa/(MN*m)}
            value: [-0.06 MPa/(MN*m), -0.04 MPa/(MN*m)]

      - id: typed_${way}
        title: The typed factor of the ${way} moment
        calculator: typed_girder_factor
        with: {factors: submission.girder_factors, kind: "'${way}_moment'", expected: "expected_${way}_factor"}

  - id: typed_${way}_sign
    clause: ${clause}
    title: Sign of the typed ${way} factors against the section's; as most of them have it, unless the convention is stated
    symbol: s_t
    cases:
      - {when: "given(positive_${way}_moment)", value: 1}
      - {when: "sum(typed_${way}.factor * expected_${way}_factor, given(stiffener) and typed_${way}.is_typed) < 0", value: -1}
      - {value: 1}
    examples:
      - {given: {"positive_${way}_moment": "${opposite}"}, value: 1}
      - given: {stiffener: S, "typed_${way}.is_typed": [yes, no], "typed_${way}.factor": [-1 MPa/(MN*m), 9 MPa/(MN*m)],
                "expected_${way}_factor": 1 MPa/(MN*m)}
        value: -1
      - given: {stiffener: S, "typed_${way}.is_typed": yes, "typed_${way}.factor": 0 MPa/(MN*m), "expected_${way}_factor": 1 MPa/(MN*m)}
        value: 1

  # 15 % lets a model with gross scantlings pass for one with net. Near a neutral axis, the place of the stress counts more.
  - id: ${way}_factor_fits_the_section
    clause: ${clause}
    title: The typed factor of the ${way} moment agrees with the section
    per: detail
    force: screen
    only_with: structure
    when: given(stiffener) and typed_${way}.is_typed
    otherwise: The detail names no stiffener, or has no such typed factor.
    require: >-
      abs(typed_${way}_sign * typed_${way}.factor - expected_${way}_factor)
      <= max(0.15 * abs(expected_${way}_factor), 0.04 * greatest_${way}_factor)
    message: >-
      The typed factor is {typed_${way}.factor}, and the section gives {expected_${way}_factor}. Check its size and sign.
      If it holds a stress concentration, give that as girder_concentration.
    evidence: The structural model shows why the factor differs from beam theory.
    examples:
      - given: {stiffener: S, "typed_${way}_sign": -1, "typed_${way}.is_typed": [yes, yes, yes, yes, no],
                "greatest_${way}_factor": 1 MPa/(MN*m),
                "typed_${way}.factor": [0.85 MPa/(MN*m), 0.849 MPa/(MN*m), 0.04 MPa/(MN*m), 0.0401 MPa/(MN*m), missing],
                "expected_${way}_factor": [-1 MPa/(MN*m), -1 MPa/(MN*m), 0 MPa/(MN*m), 0 MPa/(MN*m), missing]}
        status: [pass, review, pass, review, not_applicable]

  - id: ${way}_factor_follows_from_the_section
    clause: ${clause}
    title: The section gives the factor of the ${way} moment that is left out, with the sign of the submitted load
    per: detail
    force: screen
    only_with: structure
    when: given(stiffener) and typed_${way}.is_left_out
    otherwise: The detail names no stiffener, or leaves out no such factor.
    require: abs(section_${way}_factor) >= 0 and given(positive_${way}_moment)
    message: Programs differ in their signs. State positive_${way}_moment; until then it is taken as ${usual}.
    examples:
      - given: {stiffener: S, "typed_${way}.is_left_out": [yes, yes, no], "positive_${way}_moment": "${usual}",
                "section_${way}_factor": [0 MPa/(MN*m), missing, missing]}
        status: [pass, missing, not_applicable]
      - {given: {stiffener: S, "typed_${way}.is_left_out": yes, "section_${way}_factor": 1 MPa/(MN*m)}, status: review}
