# The product's own screen of a whole model. Include after hot-spots.yaml, with: clause (on which details to assess) and group.
# The edition defines `screening`, a calculation by model_screening, and `assessed_damage`, with which other regions are compared.
constants:
  toe_reach:
    clause: "${clause}"
    title: Distance from a toe, in plate thicknesses, within which its hot spot stands for an element
    value: 10
    symbol: "r_{toe}/t"
    readings: [F4]

rules:
  - when: has_model
    otherwise: No finite element results are given.
    clause: ${clause}
    force: screen
    rules:
      - id: no_worse_region_is_left_out
        title: No region of the model is more damaged than the submitted details
        readings: [F4]
        reviewer_only: yes
        require: screening.damage_elsewhere <= assessed_damage
        message: >-
          The {screening.worst_elsewhere} has a damage of {screening.damage_elsewhere}, and no submitted hot spot is near it. The
          submitted details reach {assessed_damage}. 'hullrule screen' lists all such regions.
        evidence: The region has no weld, is assessed elsewhere, or owes its stress to a support or a load of the model.
        examples:
          - {given: {has_model: yes, assessed_damage: 0.5, screening.damage_elsewhere: 0.5}, status: pass}
          - {given: {has_model: yes, assessed_damage: 0.5, screening.damage_elsewhere: 0.501}, status: review}
          - {given: {}, status: not_applicable}

      - id: whole_model_is_screened
        title: Every element of the model is screened
        when: screening.has_mesh
        otherwise: No mesh is submitted.
        require: screening.left_out == 0
        message: "These elements are not screened, so a worse region may lie among them: {screening.left_out_kinds}."
        evidence: The rest of the model was screened in another way, and has no worse region.
        examples:
          - {given: {has_model: yes, screening.has_mesh: yes, screening.left_out: 0}, status: pass}
          - {given: {has_model: yes, screening.has_mesh: yes, screening.left_out: 1}, status: review}
          - {given: {has_model: yes, screening.has_mesh: no}, status: not_applicable}

  - id: model_was_screened
    clause: ${clause}
    title: The model was screened for worse regions
    group: ${group}
    when: has_model and not screening.has_mesh
    otherwise: The submitted mesh is screened.
    declare: The elements that are not in the table of results were screened, and hold no worse region than the submitted details.
    examples:
      - {given: {has_model: yes, screening.has_mesh: no}, status: missing}
      - {given: {has_model: yes, screening.has_mesh: yes}, status: not_applicable}

readings:
  - id: F4
    clause: ${clause}
    title: Screening the whole model
    printed: The critical locations are to be assessed, but no method of finding them is prescribed.
    applied: >-
      Every shell element's damage is computed from its largest principal stress, on curve D in air, with the thickness effect
      of a transverse weld. An element that is more damaged than the submitted details, and over 10 thicknesses from every
      submitted toe, is a doubt for the reviewer. The ranking itself decides nothing.
    why: Otherwise the worst details could simply be left out.
