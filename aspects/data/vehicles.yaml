# The trains that are driven with a lever. No regulation gives these figures: all of them are
# training assumption 35. Accelerations are in mm/s², on level track.
#
# longest: the metres up to which a train is of this kind, unless its crew says otherwise
# pull: at full power, up to the speed `fades_from` (km/h); beyond it the power stays the same
# brake: under full service braking
# applies, releases: the seconds that the brake takes to come fully on and off
railcar:
  name: {hr: Motorni vlak ili kratak sastav, en: Railcar or short movement}
  longest: 120
  pull: 800
  fades_from: 45
  brake: 900
  applies: 3
  releases: 3
passenger:
  name: {hr: Putnički vlak, en: Passenger train}
  longest: 250
  pull: 550
  fades_from: 70
  brake: 700
  applies: 4
  releases: 6
freight:
  name: {hr: Teretni vlak, en: Freight train}
  longest: 1500
  pull: 300
  fades_from: 50
  brake: 500
  applies: 8
  releases: 14
