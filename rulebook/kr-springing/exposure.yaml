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
    cases:
      - {when: exposure == 'air', value: "${name}_air.damage", title: In air}
      - {when: exposure == 'unprotected', value: "${name}_corrosive.damage", title: Unprotected in sea water}
      - value: (1 - corrosive_share) * ${name}_air.damage + corrosive_share * ${name}_corrosive.damage
        title: Protected in a ballast tank
    examples:
      - {given: {"${when}": yes, exposure: air, "${name}_air.damage": 0.2}, value: 0.2}
      - {given: {"${when}": yes, exposure: unprotected, "${name}_corrosive.damage": 0.9}, value: 0.9}
      - {given: {"${when}": yes, exposure: coated_ballast_tank, "${name}_air.damage": 0.2, "${name}_corrosive.damage": 0.9}, value: 0.55}
