format: 1
title: {hr: Zaustavljanje pred ulaznim signalom, en: Stopping at the entry signal}
summary:
  hr: Pročitajte predsignal, stanite ispred ulaznog signala i uđite kad on to dopusti.
  en: Read the distant signal, stop at the entry signal, and run in when it allows.
briefing:
  hr: Vozite vlak 2102 prema Lipi s istoka. Pružna brzina je 100 km/h, a preko skretnica u skretanje vozi se 40 km/h. Uđite u kolodvor i stanite ispred izlaznog signala.
  en: You drive train 2102 towards Lipa from the east. Line speed is 100 km/h, and 40 km/h over diverging switches. Run into the station and stop before the exit signal.
seat: cab
train: 2102
station: lipa
start: [consent R west]
trains:
  - {name: 2102, line: R, length: 150}
events:
  - when: [near 2102 B 250, not moving 2102]
    do: route B D1
goals:
  - when: [stands 2102 T1, near 2102 D1 250]
    text: {hr: Vlak stoji ispred izlaznog signala D1., en: The train stands before exit signal D1.}
    rule: Signalni pravilnik 6(2)
hints:
  - text:
      hr: Kad predsignal pokazuje »Očekuj Stoj«, počnite kočiti. Glavni signal ugledat ćete prekasno za to.
      en: When the distant signal shows »Očekuj Stoj«, start braking. You will see the main signal too late for that.
debrief:
  hr: >-
    Žuta svjetlost na predsignalu znači da glavni signal pokazuje »Stoj« (Signalni pravilnik 9(2)).
    Predsignal stoji ispred njega na udaljenosti zaustavnog puta (9(7)), pa se koči već od
    predsignala. Ponavljač, s bijelom svjetlošću ispod žute, istu najavu samo ponavlja (12(1)-(2)).
    Dvije žute na ulaznom signalu traže ograničenu brzinu i najavljuju »Stoj« na izlaznome (6(17)).
  en: >-
    A yellow light on the distant signal means that the main signal shows »Stoj« (Signalni
    pravilnik 9(2)). The distant stands a braking distance before it (9(7)), so braking starts
    there. The repeater, with a white light below the yellow, only says the same again (12(1)-(2)).
    Two yellows on the entry signal demand restricted speed and announce »Stoj« at the exit (6(17)).
solution: [go, go expect 0, go, stop, stop, go 40, go 40, stop]
mistake: [go, go, go, stop]
