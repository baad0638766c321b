# Prilog 1: a month a row, its first and second half. The second half of March and of October ends
# when the clocks change, and the next month's first half begins on that day.
- [{lit: "16:15", out: "07:30"}, {lit: "16:30", out: "07:15"}]
- [{lit: "16:50", out: "07:00"}, {lit: "17:20", out: "06:40"}]
- [{lit: "17:50", out: "06:15"}, {lit: "18:20", out: "05:45"}]
- [{lit: "19:40", out: "06:15"}, {lit: "20:05", out: "05:45"}]
- [{lit: "20:25", out: "05:25"}, {lit: "20:45", out: "05:10"}]
- [{lit: "21:00", out: "05:00"}, {lit: "21:15", out: "04:50"}]
- [{lit: "21:05", out: "05:00"}, {lit: "20:50", out: "05:15"}]
- [{lit: "20:30", out: "05:35"}, {lit: "20:00", out: "06:00"}]
- [{lit: "19:30", out: "06:25"}, {lit: "19:00", out: "06:50"}]
- [{lit: "18:30", out: "07:15"}, {lit: "18:00", out: "07:35"}]
- [{lit: "16:30", out: "06:55"}, {lit: "16:15", out: "07:10"}]
- [{lit: "16:05", out: "07:25"}, {lit: "16:00", out: "07:35"}]
