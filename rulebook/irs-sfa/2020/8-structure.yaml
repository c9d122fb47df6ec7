# A structure, where the submission has one. The guidelines do not say which scantlings the model has. Net ones give the higher stress.
include:
  - {file: structure/optional.yaml, with: {clause: "1.1.3", state: net}}
  - file: structure/factors.yaml
    with: {clause: "1.1.3", state: net, is_hot_spot: is_not_nominal}

rules:
  - id: is_not_nominal
    clause: "1.1.3"
    title: The stress is not stated to be nominal
    per: detail
    value: either(stress_type != 'nominal', true)
    examples:
      - {given: {stress_type: [nominal, hot_spot]}, value: [no, yes]}
