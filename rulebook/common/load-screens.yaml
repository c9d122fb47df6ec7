# The product's own screens on what the readers noticed in files of loads and transfer functions. Include with: clause.
# docs/input-files.md gives the limits.
rules:
  - clause: ${clause}
    rules:
      - id: remarks_on_mirroring
        title: Remarks on mirrored headings
        calculator: remarks_on
        with: {remarks: submission.remarks, topic: "'mirroring'"}

      - id: mirroring_is_sound
        title: Only what is symmetric is mirrored, and with its own sign
        force: screen
        reviewer_only: yes
        require: remarks_on_mirroring.count == 0
        message: >-
          {remarks_on_mirroring.text} Off the centreline, the weather side and the lee side differ: give all headings. A
          sectional load takes the sign of its kind.
        examples:
          - {given: {submission.remarks: ["other: A remark."]}, status: pass}
          - {given: {submission.remarks: ["mirroring: A remark."]}, status: review}

      - id: remarks_on_load_kinds
        title: Remarks on the kinds of load
        calculator: remarks_on
        with: {remarks: submission.remarks, topic: "'load_kinds'"}

      - id: loads_suit_their_kinds
        title: Each load has the shape of its kind
        force: screen
        reviewer_only: yes
        require: remarks_on_load_kinds.count == 0
        message: >-
          {remarks_on_load_kinds.text} Vertical loads act in head seas, and horizontal and torsional ones do not. Check
          which file is which, and head_sea; or state the load's kind.
        examples:
          - {given: {submission.remarks: ["other: A remark."]}, status: pass}
          - {given: {submission.remarks: ["load_kinds: A remark."]}, status: review}

      - id: remarks_on_load_positions
        title: Remarks on the positions of loads
        calculator: remarks_on
        with: {remarks: submission.remarks, topic: "'load_positions'"}

      - id: load_positions_agree
        title: The loads' positions agree with their files and with the ship
        force: screen
        reviewer_only: yes
        require: remarks_on_load_positions.count == 0
        message: >-
          {remarks_on_load_positions.text} Correct x, or state x_origin: where x is zero in the loads' files.
        examples:
          - {given: {submission.remarks: ["other: A remark."]}, status: pass}
          - {given: {submission.remarks: ["load_positions: A remark."]}, status: review}

      - id: remarks_on_load_sections
        title: Remarks on the sections of loads
        calculator: remarks_on
        with: {remarks: submission.remarks, topic: "'load_sections'"}

      - id: sections_are_near_details
        title: The sections of the loads are near enough to the details
        force: screen
        require: remarks_on_load_sections.count == 0
        message: >-
          {remarks_on_load_sections.text} The load at the detail may be much larger. Add a section near it.
        evidence: The stress factors allow for how the loads vary between these sections and the details.
        examples:
          - {given: {submission.remarks: ["other: A remark."]}, status: pass}
          - {given: {submission.remarks: ["load_sections: A remark."]}, status: review}

      - id: remarks_on_phases
        title: Remarks on phases
        calculator: remarks_on
        with: {remarks: submission.remarks, topic: "'phases'"}

      - id: phases_suit_their_unit
        title: The phases that are summed turn as those of a wave load do
        force: screen
        reviewer_only: yes
        require: remarks_on_phases.count == 0
        message: >-
          {remarks_on_phases.text} Are they radians, labelled as degrees?
        examples:
          - {given: {submission.remarks: ["other: A remark."]}, status: pass}
          - {given: {submission.remarks: ["phases: A remark."]}, status: review}

      - id: remarks_on_headings
        title: Remarks on headings
        calculator: remarks_on
        with: {remarks: submission.remarks, topic: "'headings'"}

      - id: headings_are_distinct
        title: No two headings are nearly the same
        force: screen
        reviewer_only: yes
        require: remarks_on_headings.count == 0
        message: >-
          {remarks_on_headings.text} Each takes part of the other's share of the seas. They may be a second block of
          columns, such as phases, that a program renamed.
        examples:
          - {given: {submission.remarks: ["other: A remark."]}, status: pass}
          - {given: {submission.remarks: ["headings: A remark."]}, status: review}

      - id: remarks_on_stress_axes
        title: Remarks on the axes of read-outs
        calculator: remarks_on
        with: {remarks: submission.remarks, topic: "'stress_axes'"}

      - id: main_stress_crosses_toe
        title: The stress along the toe is not far above the stress across it
        force: screen
        require: remarks_on_stress_axes.count == 0
        message: >-
          {remarks_on_stress_axes.text} The normal and parallel components may be exchanged.
        evidence: The weld does run along the main stress, and cracking under that stress is assessed separately.
        examples:
          - {given: {submission.remarks: ["other: A remark."]}, status: pass}
          - {given: {submission.remarks: ["stress_axes: A remark."]}, status: review}

      - id: remarks_on_warnings
        title: Warnings in the programs' files
        calculator: remarks_on
        with: {remarks: submission.remarks, topic: "'warnings'"}

      - id: programs_give_no_warnings
        title: The seakeeping program gave no warning
        force: screen
        unmet: advisory
        require: remarks_on_warnings.count == 0
        message: >-
          {remarks_on_warnings.text}
        examples:
          - {given: {submission.remarks: ["other: A remark."]}, status: pass}
          - {given: {submission.remarks: ["warnings: A remark."]}, status: advisory}
