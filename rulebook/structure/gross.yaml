# The section properties as built. Include beside net.yaml, with the clause on section properties (clause).
include:
  - {file: structure/properties.yaml, with: {state: gross, clause: "${clause}"}}

rules:
  - id: gross_plating_thickness
    clause: ${clause}
    title: Gross thickness of the plate
    per: plate
    symbol: t_{gr}
    unit: mm
    value: plate.thickness

  - per: stiffener
    clause: ${clause}
    rules:
      - id: gross_plate_thickness
        title: Gross thickness of the stiffener's plate
        symbol: t_{p,gr}
        unit: mm
        value: plate.thickness at stiffener.plate

      - id: gross_height
        title: Gross height of the profile
        symbol: h_{gr}
        unit: mm
        value: stiffener.height

      - id: gross_web_thickness
        title: Gross thickness of the web
        symbol: t_{w,gr}
        unit: mm
        value: stiffener.web_thickness

      - id: gross_flange_width
        title: Gross width of the flange
        symbol: b_{f,gr}
        unit: mm
        value: >-
          flange_width(stiffener.profile, stiffener.height, stiffener.height, stiffener.web_thickness,
          either(stiffener.flange_width, 0 mm), 0 mm)
        examples:
          - given:
              stiffener.profile: [tee, bulb]
              stiffener.height: 300 mm
              stiffener.web_thickness: 12 mm
              stiffener.flange_width: [150 mm, missing]
            value: [150 mm, 50.4 mm]

      - id: gross_flange_thickness
        title: Gross thickness of the flange
        symbol: t_{f,gr}
        unit: mm
        value: flange_thickness(stiffener.profile, stiffener.height, stiffener.height, either(stiffener.flange_thickness, 0 mm), 0 mm)
        examples:
          - given: {stiffener.profile: [tee, bulb], stiffener.height: 300 mm, stiffener.flange_thickness: [20 mm, missing]}
            value: [20 mm, 35.9 mm]
