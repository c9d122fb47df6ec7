# Chapter 2, 204.2: one damage from `<name>_air.damage` and `<name>_corrosive.damage`.
# Include with: name, title, symbol, per, when and clause.
rules:
  # Named apart, since the two calculations give their results the same symbol.
  - id: ${name}_in_air
    clause: ${clause}
    title: ${title}, on the curve in air
    per: ${per}
    symbol: "(${symbol})_{air}"
    when: ${when} and exposure != 'unprotected'
    value: ${name}_air.damage
    examples:
      - {given: {"${when}": yes, exposure: air, "${name}_air.damage": 0.2}, value: 0.2}
      - {given: {"${when}": yes, exposure: unprotected, "${name}_air.damage": 0.2}, status: not_applicable}

  - id: ${name}_in_sea_water
    clause: ${clause}
    title: ${title}, on the corrosive curve
    per: ${per}
    symbol: "(${symbol})_{cor}"
    when: ${when} and exposure != 'air'
    value: ${name}_corrosive.damage
    examples:
      - {given: {"${when}": yes, exposure: unprotected, "${name}_corrosive.damage": 0.9}, value: 0.9}
      - {given: {"${when}": yes, exposure: air, "${name}_corrosive.damage": 0.9}, status: not_applicable}

  - id: ${name}_exposed
    clause: ${clause}
    also: [Ch 2 204.2]
    title: ${title}
    per: ${per}
    symbol: ${symbol}
    when: ${when}
    cases:
      - {when: exposure == 'air', value: "${name}_in_air", title: In air}
      - {when: exposure == 'unprotected', value: "${name}_in_sea_water", title: Unprotected in sea water}
      - value: (1 - corrosive_share) * ${name}_in_air + corrosive_share * ${name}_in_sea_water
        title: Protected in a ballast tank
    examples:
      - {given: {"${when}": yes, exposure: air, "${name}_air.damage": 0.2}, value: 0.2}
      - {given: {"${when}": yes, exposure: unprotected, "${name}_corrosive.damage": 0.9}, value: 0.9}
      - {given: {"${when}": yes, exposure: coated_ballast_tank, "${name}_air.damage": 0.2, "${name}_corrosive.damage": 0.9}, value: 0.55}
