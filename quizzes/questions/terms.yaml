# Cases to ask in place of a definition that holds the term's own words. By the term's number.
2(1):
  hr: "Između dvaju kolodvora vlakovi se ne mogu mimoići, jer oba smjera dijele iste tračnice. Kako se to zove?"
  en: "Between two stations trains cannot pass each other, since both directions share the same rails. What is that called?"
2(5):
  hr: "Položaj stupa opisujete gledajući od početka prema kraju, bez obzira na to kamo vlak vozi. Što time određujete?"
  en: "You describe where a mast stands by looking from the start towards the end, whichever way a train runs. What does that give?"
2(6):
  hr: "Položaj stupa opisujete gledajući u smjeru u kojem vlak vozi. Što time određujete?"
  en: "You describe where a mast stands by looking the way that the train runs. What does that give?"
2(12):
  hr: "Na istoj dionici vozni red teretnom sastavu daje granicu od 80 km/h, a putničkom od 120 km/h, iako dionica podnosi 160 km/h. Kako se zove ta granica svakoga od njih?"
  en: "On one section the timetable holds a freight service to 80 km/h and a passenger service to 120 km/h, though the section is good for 160 km/h. What is each one's limit called?"
2(15):
  hr: "Tko na licu mjesta regulira kretanje željezničkih vozila u svojem kolodvoru i do susjednih kolodvora?"
  en: "Who, on the spot, regulates the movement of railway vehicles in their station and as far as the next stations?"
2(23):
  hr: "Lokomotiva je na kraju, a strojovođa vozi i koči iz upravljačkog vagona, koji je prvi u smjeru kretanja. Što je taj vagon po Pravilniku?"
  en: "The locomotive is at the rear, and the driver drives and brakes from a control car that runs first. What does the rulebook call that car?"
