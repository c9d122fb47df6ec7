# A structure, where the submission has one. The guidelines do not say which scantlings the model has. Net ones give the higher stress.
include:
  - {file: structure/optional.yaml, with: {clause: "1.1.3", state: net}}
  - file: structure/factors.yaml
    with: {clause: "1.1.3", state: net, is_hot_spot: "either(stress_type != 'nominal', true)"}
