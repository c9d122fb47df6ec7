# The product's own screen on the number that identifies the ship. Include after ship.yaml, with: clause.
rules:
  - when: given(ship.imo_number)
    otherwise: No IMO number is given.
    clause: ${clause}
    rules:
      - id: imo_check
        title: The check digit of the IMO number
        calculator: imo_check_digit
        with: {number: ship.imo_number}

      - id: imo_number_is_valid
        title: The IMO number has the right check digit
        force: screen
        unmet: advisory
        require: imo_check.is_valid
        message: The IMO number {ship.imo_number} is not seven digits with the right check digit. It may be mistyped.
        examples:
          - {given: {ship.imo_number: "9074729", imo_check.is_valid: yes}, status: pass}
          - {given: {ship.imo_number: "9074728", imo_check.is_valid: no}, status: advisory}
          - {given: {}, status: not_applicable}
