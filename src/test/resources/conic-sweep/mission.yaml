# Release 1.0.0 swept this with --grid 2x2 into the folder beside it, with a Lambert arc in every cell.
kind: rendezvous
epoch: 2027-03-01
from: {altitude: 700 km, i: 98.2 deg, raan: 40 deg, true_anomaly: 0 deg}
to: {altitude: 780 km, i: 98.5 deg, raan: 44 deg, true_anomaly: 130 deg}
depart: [0 h, 1 h]
flight_time: [14 h, 15 h]
limits: {total_dv: 100 m/s}
dynamics: j2
