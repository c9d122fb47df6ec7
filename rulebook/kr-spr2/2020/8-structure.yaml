# A structure, where the submission has one. The guidance has the model made with the scantlings as built.
include:
  - {file: structure/optional.yaml, with: {clause: Ch 1 101.1, state: gross}}
  - file: structure/factors.yaml
    with: {clause: Ch 1 101.1, state: gross, is_hot_spot: "not given(stress_concentration)"}
