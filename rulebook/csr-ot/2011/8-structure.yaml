# A structure, where the submission has one. The rule's hull girder stresses rest on net scantlings.
include:
  - {file: structure/optional.yaml, with: {clause: C/1.4.4.7, state: net}}
