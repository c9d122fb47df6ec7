# The product's own screens that the editions share. The rule itself prescribes the locations and the classes.
include:
  - {file: common/identity.yaml, with: {clause: 9/3.2.3.1}}
  - {file: common/ballast.yaml, with: {clause: C/1.3.2.1}}
  - {file: common/plating.yaml, with: {clause: C/1.4.5.12}}
