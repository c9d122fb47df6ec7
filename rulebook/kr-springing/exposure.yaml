# Chapter 2, 204.2: one damage from `<name>_air.damage` and `<name>_corrosive.damage`.
# Include with: name, title, symbol, per, when and clause.
rules:
  - id: ${name}_exposed
    clause: ${clause}
    also: [Ch 2 204.2]
    title: ${title}
    per: ${per}
    symbol: ${symbol}
    when: ${when}
    where: {in_air: "${name}_air.damage", in_sea_water: "${name}_corrosive.damage"}
    symbols: {in_air: "(${symbol})_{air}", in_sea_water: "(${symbol})_{cor}"}
    cases:
      - {when: exposure == 'air', value: in_air, title: In air}
      - {when: exposure == 'unprotected', value: in_sea_water, title: Unprotected in sea water}
      - value: (1 - corrosive_share) * in_air + corrosive_share * in_sea_water
        title: Protected in a ballast tank
    examples:
      - {given: {"${when}": yes, exposure: air, "${name}_air.damage": 0.2}, value: 0.2}
      - {given: {"${when}": yes, exposure: unprotected, "${name}_corrosive.damage": 0.9}, value: 0.9}
      - {given: {"${when}": yes, exposure: coated_ballast_tank, "${name}_air.damage": 0.2, "${name}_corrosive.damage": 0.9}, value: 0.55}
