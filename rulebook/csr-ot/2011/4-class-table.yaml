# Table C.1.7. Beside the class at each critical location: whether notes 1 and 2 apply there, and whether note 4 or 5
# allows class F under axial load. Type 32 has no location B.
tables:
  connection_classes:
    clause: Table C.1.7
    title: Class of each type of end connection
    secondary: yes
    keys: {type: number, point: text}
    columns: {curve: text, notes_1_and_2: flag, note_4_or_5: flag}
    rows:
      - [1, A, F2, yes, no]
      - [1, B, F2, yes, no]
      - [2, A, F2, yes, no]
      - [2, B, F2, yes, yes]
      - [3, A, F, yes, no]
      - [3, B, F2, yes, no]
      - [4, A, F, yes, no]
      - [4, B, F2, yes, yes]
      - [5, A, F, yes, no]
      - [5, B, F, yes, no]
      - [6, A, F2, yes, no]
      - [6, B, F2, yes, yes]
      - [7, A, F2, yes, no]
      - [7, B, F2, yes, no]
      - [8, A, F2, yes, no]
      - [8, B, F2, yes, no]
      - [9, A, F2, yes, no]
      - [9, B, F, yes, no]
      - [10, A, F2, yes, no]
      - [10, B, F2, yes, no]
      - [11, A, F, yes, no]
      - [11, B, F2, yes, no]
      - [12, A, F2, yes, no]
      - [12, B, F, yes, no]
      - [13, A, F2, yes, no]
      - [13, B, F2, yes, no]
      - [14, A, F2, yes, no]
      - [14, B, F2, yes, yes]
      - [15, A, F2, yes, no]
      - [15, B, F2, yes, no]
      - [16, A, F2, yes, no]
      - [16, B, F, yes, no]
      - [17, A, F, yes, no]
      - [17, B, F2, yes, no]
      - [18, A, F, yes, no]
      - [18, B, F2, yes, yes]
      - [19, A, F, yes, no]
      - [19, B, F, yes, no]
      - [20, A, F, yes, no]
      - [20, B, F2, yes, no]
      - [21, A, F, yes, no]
      - [21, B, F2, yes, no]
      - [22, A, F, yes, no]
      - [22, B, F2, yes, yes]
      - [23, A, F, yes, no]
      - [23, B, F, yes, no]
      - [24, A, F, yes, no]
      - [24, B, F2, yes, no]
      - [25, A, F2, yes, no]
      - [25, B, F2, no, yes]
      - [26, A, F, yes, no]
      - [26, B, F2, no, yes]
      - [27, A, F2, yes, no]
      - [27, B, F2, no, yes]
      - [28, A, F2, yes, no]
      - [28, B, F2, no, yes]
      - [29, A, F, yes, no]
      - [29, B, F2, no, yes]
      - [30, A, F, yes, no]
      - [30, B, F2, no, yes]
      - [31, A, F2, no, yes]
      - [31, B, F2, no, yes]
      - [32, A, F, no, no]
    sums: {type: 1024}

  classes_by_rank:
    clause: Table C.1.7
    title: Classes in order
    keys: {place: number}
    columns: {curve: text}
    rows: [[1, B], [2, C], [3, D], [4, E], [5, F], [6, F2], [7, G], [8, W]]
    sums: {place: 36}
