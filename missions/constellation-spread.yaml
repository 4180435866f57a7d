# Spreading a constellation from one launch. The launcher leaves every satellite in one plane at 350 km, where the node
# regresses 0.49 deg a day faster than in the shell at 550 km. Each satellite waits below until its own plane comes
# round, and then climbs into its slot. This one's plane is 20 deg to the west: turning to it directly would cost 2.1 km/s.
#
# The other planes, and the other slots of this one:
#   burnplan sweep missions/constellation-spread.yaml --out planes --vary 'to.raan=0..40 deg:5'
#   burnplan sweep missions/constellation-spread.yaml --out slots --vary 'to.true_anomaly=0..300 deg:6'
name: One satellite of a constellation, to its plane and slot
kind: rendezvous
epoch: 2027-03-01
from: {altitude: 350 km, i: 53 deg, raan: 40 deg, true_anomaly: 0 deg, mean: true, frame: TOD}
to: {altitude: 550 km, i: 53 deg, raan: 20 deg, true_anomaly: 60 deg, mean: true, frame: TOD}
arrive: [0 d, 45 d]
limits: {min_altitude: 300 km}
spacecraft: {mass: 260 kg, isp: 220 s}
dynamics: j2
