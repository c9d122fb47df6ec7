# The product's own screens on statements that the submitted data contradict.
include:
  - {file: common/identity.yaml, with: {clause: "1.1.5"}}
  - {file: common/usual-locations.yaml, with: {clause: "1.1.3", local_loads: uses_spectra}}
  - {file: common/ballast.yaml, with: {clause: "2.2.1"}}
  - {file: common/plating.yaml, with: {clause: "A.2.4.4"}}
  - {file: common/wave-climate.yaml, with: {clause: "3.1.2"}}
  - {file: common/described-joints.yaml, with: {clause: Table A.2.2, as_edge: is_typed_as_edge, has_weld_data: has_attachment}}
  - {file: common/seakeeping-program.yaml, with: {clause: "4.5.1", response: stress_response}}

rules:
  - id: panels_cover_hull
    clause: "4.3.3"
    title: The panels stated can cover the side of the hull
    force: screen
    reviewer_only: yes
    when: given(panel_count) and given(panel_size) and given(ship.length) and any(given(condition.draught))
    otherwise: The number or size of the panels, the length or the draught is not given.
    unit: m2
    # Half of any hull has more wetted area than its side view.
    require: panel_count * panel_size ** 2 >= ship.length * greatest(condition.draught, given(condition.draught))
    message: "{panel_count} panels of at most {panel_size} cannot cover half the hull. The largest panel must be larger than is stated."
    examples:
      - {given: {panel_count: 900, panel_size: 2 m, ship.length: 240 m, condition.draught: [15 m, 7 m, missing]}, status: pass}
      - {given: {panel_count: 899, panel_size: 2 m, ship.length: 240 m, condition.draught: [15 m, 7 m]}, status: review}
      - {given: {panel_size: 2 m, ship.length: 240 m, condition.draught: [15 m]}, status: not_applicable}
      - {given: {panel_count: 900, ship.length: 240 m, condition.draught: [15 m]}, status: not_applicable}
      - {given: {panel_count: 900, panel_size: 2 m, condition.draught: [15 m]}, status: not_applicable}

  - id: is_typed_as_edge
    clause: Table A.2.2
    title: The joint is stated to be a plate edge
    per: detail
    value: given(joint) and joint in ['rolled_or_machined_edge', 'flame_cut_edge']
    examples:
      - {given: {joint: [rolled_or_machined_edge, flame_cut_edge, attachment, missing]}, value: [yes, yes, no, no]}

  - id: has_attachment
    clause: Table A.2.2
    title: The length of an attachment is given
    per: detail
    value: given(attachment_length)
    examples:
      - {given: {attachment_length: [100 mm, missing]}, value: [yes, no]}

  - id: plain_weld_is_not_a_junction
    clause: Table A.2.2
    title: A weld of class B or C is not a junction of members
    per: detail
    force: screen
    reviewer_only: yes
    when: given(curve) and curve in ['B', 'C'] and not is_typed_as_edge and (not given(joint) or joint_classes[joint].curve in ['B', 'C'])
    otherwise: The class is not B or C, or the joint is an edge or has a lower class.
    require: not (described.is_junction or has_attachment)
    message: Class {curve} is for the best butt and continuous welds, but the detail is described as a junction or an attachment.
    examples:
      - given:
          {joint: automatic_weld_without_stops, described.is_junction: [no, yes, no], attachment_length: [missing, missing, 100 mm]}
        status: [pass, review, review]
      - given: {sn_curve: [B, B, B, D, missing], joint: [missing, flame_cut_edge, manual_flat_weld, missing, missing], described.is_junction: yes}
        status: [review, not_applicable, not_applicable, not_applicable, not_applicable]
