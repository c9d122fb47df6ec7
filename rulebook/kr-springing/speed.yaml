# Chapter 1, 302: speed.
rules:
  - id: speed_is_two_thirds
    clause: Ch 1 302.1
    title: The speed is two thirds of the design speed
    readings: [G6]
    when: not given(speed_by_wave_height)
    otherwise: The speed is given by wave height.
    require: within(speed, 2 / 3 * ship.design_speed, speed_tolerance)
    examples:
      - {given: {speed: 10.1 kn, ship.design_speed: 15 kn}, status: pass}
      - {given: {speed: 9.9 kn, ship.design_speed: 15 kn}, status: pass}
      - {given: {speed: 10.1005 kn, ship.design_speed: 15 kn}, status: fail}
      - {given: {speed: 9.8995 kn, ship.design_speed: 15 kn}, status: fail}
      - {given: {speed_by_wave_height: bands}, status: not_applicable}

  - when: given(speed_by_wave_height)
    otherwise: One speed is used.
    rules:
      - id: speeds_are_known
        clause: Ch 1 302.2
        title: The speeds by wave height rest on information about this ship
        readings: [K9]
        rests_on: [speed_by_wave_height]
        declare: The speeds by significant wave height come from information on this ship, and each sea state was simulated at its own.
        examples:
          - {given: {speed_by_wave_height: bands}, status: missing}
          - {given: {}, status: not_applicable}

      - id: calm_speed_is_not_lowered
        clause: Ch 1 302.2
        title: The speed in the lowest seas is at least two thirds of the design speed
        force: screen
        require: speed >= (1 - speed_tolerance) * 2 / 3 * ship.design_speed
        message: Even in the lowest seas the speed is below the one prescribed, which moves the waves away from resonance.
        evidence: The ship does sail this slowly in calm water.
        examples:
          - {given: {speed_by_wave_height: bands, speed: 9.9 kn, ship.design_speed: 15 kn}, status: pass}
          - {given: {speed_by_wave_height: bands, speed: 9.8995 kn, ship.design_speed: 15 kn}, status: review}

      - id: speeds
        clause: Ch 1 302.2
        title: The speeds by wave height
        calculator: speed_facts
        with: {speed: speed, speed_profile: speed_by_wave_height, scatter: environment.scatter}

      - id: mean_speed_is_not_lowered
        clause: Ch 1 302.2
        title: The mean speed is at least half the design speed
        force: screen
        unit: kn
        require: speeds.mean >= 0.5 * ship.design_speed
        message: The ship is slowed in ordinary seas, and not only in storms, which moves the waves away from resonance.
        evidence: The ship does sail this slowly on its route.
        examples:
          - {given: {speed_by_wave_height: bands, speeds.mean: 7.5 kn, ship.design_speed: 15 kn}, status: pass}
          - {given: {speed_by_wave_height: bands, speeds.mean: 7.49 kn, ship.design_speed: 15 kn}, status: review}
