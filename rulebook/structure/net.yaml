# The net scantlings, with half the corrosion addition taken off, and the net section properties.
# Include with the clauses on section properties (clause) and those that profiles.yaml needs.
include:
  - {file: structure/places.yaml, with: {clause: "${clause}"}}
  - file: structure/profiles.yaml
    with: {net_clause: "${net_clause}", profile_clause: "${profile_clause}", bulb_clause: "${bulb_clause}"}
  - {file: structure/properties.yaml, with: {state: net, clause: "${clause}"}}

rules:
  - id: net_plating_thickness
    clause: ${net_clause}
    title: Net thickness of the plate
    per: plate
    symbol: t_{n50}
    unit: mm
    value: plate.thickness - plate.corrosion_addition / 2
    examples:
      - {given: {plate.thickness: 15 mm, plate.corrosion_addition: 3 mm}, value: 13.5 mm}

  - per: stiffener
    clause: ${net_clause}
    rules:
      - id: stiffener_loss
        title: Loss of thickness of the stiffener
        symbol: c
        unit: mm
        value: stiffener.corrosion_addition / 2
        examples:
          - {given: {stiffener.corrosion_addition: 3 mm}, value: 1.5 mm}

      - id: net_plate_thickness
        title: Net thickness of the stiffener's plate
        symbol: t_{p,n50}
        unit: mm
        value: net_plating_thickness at stiffener.plate

      - id: net_height
        title: Net height of the profile
        symbol: h_{n50}
        unit: mm
        value: profile_height(stiffener.height, stiffener_loss, plate.corrosion_addition at stiffener.plate / 2)
        examples:
          - given: {plate.id: P, stiffener.plate: P, plate.corrosion_addition: 6 mm, stiffener.height: 100 mm, stiffener_loss: 1 mm}
            value: 101 mm

      - id: net_web_thickness
        title: Net thickness of the web
        symbol: t_{w,n50}
        unit: mm
        value: stiffener.web_thickness - stiffener_loss
        examples:
          - {given: {stiffener.web_thickness: 12 mm, stiffener_loss: 2 mm}, value: 10 mm}

      - id: net_flange_width
        title: Net width of the flange
        symbol: b_{f,n50}
        unit: mm
        value: >-
          flange_width(stiffener.profile, stiffener.height, net_height, net_web_thickness,
          either(stiffener.flange_width, 0 mm), stiffener_loss)
        examples:
          - given:
              stiffener.profile: [tee, bulb]
              stiffener.height: 300 mm
              net_height: 300 mm
              net_web_thickness: 10 mm
              stiffener.flange_width: [150 mm, missing]
              stiffener_loss: 2 mm
            value: [148 mm, 48.4 mm]

      - id: net_flange_thickness
        title: Net thickness of the flange
        symbol: t_{f,n50}
        unit: mm
        value: >-
          flange_thickness(stiffener.profile, stiffener.height, net_height, either(stiffener.flange_thickness, 0 mm), stiffener_loss)
        examples:
          - given:
              stiffener.profile: [tee, bulb]
              stiffener.height: 300 mm
              net_height: 300 mm
              stiffener.flange_thickness: [20 mm, missing]
              stiffener_loss: 2 mm
            value: [18 mm, 33.9 mm]

      - id: net_web_height
        title: Net height of the web
        symbol: h_{w,n50}
        unit: mm
        value: net_height - net_flange_thickness
        examples:
          - {given: {net_height: 300 mm, net_flange_thickness: 18 mm}, value: 282 mm}

      - id: net_flange_offset
        title: Distance from the nearer edge of the net flange to the middle of the web
        symbol: b_{g,n50}
        unit: mm
        value: flange_offset(stiffener.profile, stiffener.height, net_web_thickness, net_flange_width)

      - id: stiffener_top_y
        title: Top of the net profile, from the centreline
        symbol: y_t
        unit: m
        value: stiffener.y + web_direction_y * (net_plate_thickness / 2 + net_height)
        examples:
          - {given: {stiffener.y: 1 m, web_direction_y: -0.5, net_plate_thickness: 20 mm, net_height: 390 mm}, value: 0.8 m}

      - id: stiffener_top_z
        title: Top of the net profile, above the baseline
        symbol: z_t
        unit: m
        value: stiffener.z + web_direction_z * (net_plate_thickness / 2 + net_height)
        examples:
          - {given: {stiffener.z: 1 m, web_direction_z: -0.5, net_plate_thickness: 20 mm, net_height: 390 mm}, value: 0.8 m}
