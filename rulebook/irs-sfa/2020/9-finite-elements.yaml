# Stresses as a solver wrote them. The supplement applies only to an assessment that gives them.
inputs:
  assessment:
    finite_elements:
      {title: "Finite element results, in place of transfer_functions or readouts", type: finite_elements, clause: "5.9.5.1"}

supplements:
  finite_elements: {file: irs-sfa/2020/finite-elements/supplement.yaml}
