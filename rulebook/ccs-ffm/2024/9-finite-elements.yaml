# Stresses as a solver wrote them. The supplement applies only to an assessment that gives them.
inputs:
  assessment:
    finite_elements:
      {title: "Finite element results, in place of transfer_functions", type: finite_elements, clause: "5.3.2"}

supplements:
  finite_elements: {file: ccs-ffm/2024/finite-elements/supplement.yaml}
