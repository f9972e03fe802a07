# The chords of an open wing stop at its reentrant corners, where straps must take their whole force.
# Computed by a script that shares nothing with the engine.
# expect roof-x2.wind.chordForce = 2490 lb +- 1%
# expect roof-x2.wind.cornerForce = 2490 lb +- 1%
# expect fails roof-x2.wind.cornerStrapRatio
format: 1
basis: {standard: SDPWS-2021, method: LRFD, loads: ASCE7-22}
site: {SDS: 1.0, SD1: 0.6, S1: 0.5, riskCategory: II, windSpeed: 130 mph, exposure: C}
assemblies: {SW: {designShear: 2000 plf}}
building:
  system: wood-panel-bearing-wall
  wallWeight: 12 psf
  levels:
    - {id: roof, elevation: 10 ft, outline: [[0 ft, 0 ft], [60 ft, 0 ft], [60 ft, 24 ft], [38 ft, 24 ft], [38 ft, 44 ft], [22 ft, 44 ft], [22 ft, 24 ft], [0 ft, 24 ft]], dead: 20 psf, diaphragm: {behavior: envelope, sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, boundarySpacing: 4 in, edgeSpacing: 6 in, species: DF-L}, chord: {area: 16.5 in2, E: 1600000 psi, capacity: 9000 lb}, cornerStrap: {capacity: 1600 lb}}}
walls:
  - {id: A, level: roof, type: segmented, at: [10 ft, 0 ft], angle: 0 deg, length: 20 ft, height: 10 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 30 kip/in}
  - {id: B, level: roof, type: segmented, at: [0 ft, 24 ft], angle: 0 deg, length: 20 ft, height: 10 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 30 kip/in}
  - {id: W, level: roof, type: segmented, at: [0 ft, 0 ft], angle: 90 deg, length: 24 ft, height: 10 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 30 kip/in}
  - {id: M, level: roof, type: segmented, at: [30 ft, 0 ft], angle: 90 deg, length: 12 ft, height: 10 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 30 kip/in}
  - {id: E, level: roof, type: segmented, at: [60 ft, 0 ft], angle: 90 deg, length: 24 ft, height: 10 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 30 kip/in}
