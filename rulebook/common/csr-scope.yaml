# Whether a ship's type, length and contract date bring it under the Common Structural Rules. Include with: clause.
constants:
  csr_start:
    {clause: "${clause}", title: First contract date under the Common Structural Rules, type: date, value: 2006-04-01, secondary: yes}

rules:
  - id: in_csr_scope
    clause: ${clause}
    title: The ship is of the type, length and date of the Common Structural Rules
    secondary: yes
    value: >-
      ship.contract_date >= csr_start and (
        (ship.type == 'oil_tanker' and ship.length >= 150 m) or (ship.type == 'bulk_carrier' and ship.length >= 90 m))
    examples:
      - {given: {ship.type: oil_tanker, ship.length: 150 m, ship.contract_date: 2006-04-01}, value: yes}
      - {given: {ship.type: oil_tanker, ship.length: 149.9 m, ship.contract_date: 2020-01-01}, value: no}
      - {given: {ship.type: oil_tanker, ship.length: 250 m, ship.contract_date: 2006-03-31}, value: no}
      - {given: {ship.type: bulk_carrier, ship.length: 90 m, ship.contract_date: 2020-01-01}, value: yes}
      - {given: {ship.type: bulk_carrier, ship.length: 89.9 m, ship.contract_date: 2020-01-01}, value: no}
      - {given: {ship.type: container_ship}, value: no}
