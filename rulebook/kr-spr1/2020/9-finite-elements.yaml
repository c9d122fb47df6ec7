# Stresses as a solver wrote them. The supplement applies only to an assessment that gives them.
inputs:
  assessment:
    finite_elements:
      {title: "Finite element results of the elastic ship, in place of transfer_functions", type: finite_elements, clause: Ch 1 405.2}

supplements:
  finite_elements: {file: kr-spr1/2020/finite-elements/supplement.yaml}
