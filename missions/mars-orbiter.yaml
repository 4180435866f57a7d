# From a parking orbit about the Earth into an ellipse about Mars.
name: Mars orbiter, 2026
kind: rendezvous
from: earth
to: mars
depart: [2026-08-01, 2027-02-01]
flight_time: [120 d, 420 d]
departure:
  parking_altitude: 200 km
  max_declination: 28.5 deg # What a launch due east from Cape Canaveral reaches.
arrival:
  periapsis_altitude: 400 km
  apoapsis_altitude: 33000 km
