inputs:
  assessment:
    cumulative_contribution:
      {title: Share of the damage that the dominant sea states must exceed, above: 0, max: 0.999, clause: Ch 3 102.4, symbol: C_d}
    long_crested: {title: The runs are in long-crested waves, type: flag, clause: Ch 3 105}
    head_seas_only: {title: Head seas alone are assessed, type: flag, default: no, clause: Ch 3 301.1}
    wave_components: {title: Regular waves that make up each sea, type: integer, min: 1, clause: Ch 1 402.2, symbol: "n_{waves}"}

input_tables:
  time_series:
    title: The time-domain runs
    clause: Ch 3 101.3
    subject: run
    keys: condition
    fields:
      hs: {title: Significant wave height, unit: m, above: 0 m, max: 40 m, required: yes, symbol: H_s}
      tz: {title: Zero-crossing period, unit: s, above: 0 s, max: 60 s, required: yes, symbol: T_z}
      heading: {title: Heading, unit: deg, min: -360 deg, max: 360 deg, required: yes, symbol: \theta}
      file: {title: "File of time, and stresses or loads, of the elastic ship", type: file}
      rigid_file: {title: "The same of the rigid ship", remark: "without it, the elastic run is filtered", type: file, clause: Ch 3 202.1}
      contribution: {title: "Share of the damage, as 'hullrule sea-states' lists it", remark: "for information", unit: "%", min: 0 %, max: 100 %}
    options:
      head_sea: {title: The heading that means head sea, unit: deg, min: 0 deg, max: 180 deg, required: yes}
      columns: {title: "What the files' columns are, where their headers do not say", type: series_columns}
      stress_factors: {title: "Stress per unit load or mode, where the files hold those", type: load_factors, clause: Ch 1 406}
