# A structure, where the submission has one. The guidelines do not say which scantlings the model has. Net ones give the higher stress.
include:
  - {file: structure/optional.yaml, with: {clause: "2.2.1", state: net}}
  - file: structure/factors.yaml
    with: {clause: "2.2.1", state: net, is_hot_spot: "false"}
