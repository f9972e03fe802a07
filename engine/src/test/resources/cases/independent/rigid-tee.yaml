# A rigid T-shaped floor under a flexible L-shaped roof.
# Computed by a script that shares nothing with the engine.
# expect floor.seismic.weight = 103160 lb +- 1%
# expect roof.seismic.weight = 55664 lb +- 1%
# expect building.seismic.x.baseShear = 24434 lb +- 1%
# expect floor.seismic.x.force = 12334 lb +- 1%
# expect roof.seismic.x.force = 12100 lb +- 1%
# expect floor.wind.x.force = 15075 lb +- 1%
# expect floor.wind.y.force = 18680 lb +- 1%
# expect roof.wind.y.force = 7256.5 lb +- 1%
# expect floor.centerOfRigidity.x = 24.807 ft +- 1%
# expect floor.centerOfRigidity.y = 21.333 ft +- 1%
# expect roof.seismic.lineB.run1.shear = 5610 lb +- 1%
# expect roof.seismic.lineB.run1.collector = 4448.2 lb +- 1%
# expect roof-x1.seismic.chordForce = 373.77 lb +- 1%
# expect floor.seismic.lineA.run1.collector = 5292.4 lb +- 1%
# expect UC.seismic.tension = 607.24 lb +- 1%
# expect UX.seismic.shear = 3795.2 lb +- 1%
# expect LA.seismic.shear = 9324 lb +- 1%
# expect LA.wind.shear = 4980.6 lb +- 1%
# expect L1.seismic.shear = 7588.7 lb +- 1%
# expect L4.wind.shear = 2500.1 lb +- 1%
# expect LA.seismic.unitShear = 533.87 plf +- 1%
# expect LB.seismic.tension = 5913.2 lb +- 1%
# expect LC.seismic.tension = 2808.5 lb +- 1%
# expect L2.seismic.tension = 5280.2 lb +- 1%
# expect L3.seismic.compression = 6043.2 lb +- 1%
# expect L1.wind.tension = 1820.7 lb +- 1%
format: 1
basis: {standard: SDPWS-2021, method: ASD, loads: ASCE7-16}
site: {SDS: 1.0, SD1: 0.6, S1: 0.5, riskCategory: II, windSpeed: 130 mph, exposure: C}
assemblies: {SW: {framing: {species: DF-L, studSpacing: 16 in}, faces: [{material: OSB, grade: sheathing, thickness: 15/32 in, nail: 10d, edgeSpacing: 2 in}]}}
building:
  system: wood-panel-bearing-wall
  wallWeight: 15 psf
  dwelling: false
  levels:
    - {id: floor, elevation: 11 ft, outline: [[0 ft, 0 ft], [60 ft, 0 ft], [60 ft, 26 ft], [44 ft, 26 ft], [44 ft, 44 ft], [14 ft, 44 ft], [14 ft, 26 ft], [0 ft, 26 ft]], dead: 28 psf, snow: 40 psf, partitions: 10 psf, openings: [[[18 ft, 14 ft], [28 ft, 14 ft], [28 ft, 18 ft], [18 ft, 18 ft]]], zones: [{outline: [[44 ft, 0 ft], [60 ft, 0 ft], [60 ft, 26 ft], [44 ft, 26 ft]], dead: 20 psf, partitions: 0 psf}], diaphragm: {behavior: rigid, sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, edgeSpacing: 6 in, species: DF-L}, chord: {area: 16.5 in2, E: 1600000 psi, capacity: 6000 lb}}}
    - {id: roof, elevation: 20 ft, outline: [[0 ft, 0 ft], [44 ft, 0 ft], [44 ft, 44 ft], [14 ft, 44 ft], [14 ft, 26 ft], [0 ft, 26 ft]], dead: 18 psf, snow: 40 psf, diaphragm: {behavior: flexible, sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, edgeSpacing: 6 in, species: DF-L}, chord: {area: 16.5 in2, E: 1600000 psi, capacity: 6000 lb}}}
walls:
  - {id: UA, level: roof, type: segmented, at: [6 ft, 0 ft], angle: 0 deg, length: 14 ft, height: 9 ft, assembly: SW, loads: {dead: 180 plf}}
  - {id: UB, level: roof, type: segmented, at: [0 ft, 26 ft], angle: 0 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 180 plf}}
  - {id: UC, level: roof, type: perforated, at: [18 ft, 44 ft], angle: 0 deg, length: 20 ft, height: 9 ft, assembly: SW, loads: {dead: 180 plf}, openings: [{x: 7 ft, width: 6 ft, sill: 3 ft, height: 4 ft}]}
  - {id: U1, level: roof, type: segmented, at: [0 ft, 4 ft], angle: 90 deg, length: 10 ft, height: 9 ft, assembly: SW, loads: {dead: 150 plf}}
  - {id: U2, level: roof, type: segmented, at: [14 ft, 28 ft], angle: 90 deg, length: 14 ft, height: 9 ft, assembly: SW, loads: {dead: 150 plf}}
  - {id: U3, level: roof, type: segmented, at: [44 ft, 28 ft], angle: 90 deg, length: 14 ft, height: 9 ft, assembly: SW, loads: {dead: 150 plf}}
  - {id: LA, level: floor, type: segmented, at: [2 ft, 0 ft], angle: 0 deg, length: 24 ft, height: 10 ft, assembly: SW, loads: {dead: 300 plf}, stiffness: 50 kip/in}
  - {id: LB, level: floor, type: segmented, at: [0 ft, 26 ft], angle: 0 deg, length: 12 ft, height: 10 ft, assembly: SW, loads: {dead: 300 plf}, stiffness: 22 kip/in}
  - {id: LB2, level: floor, type: segmented, at: [46 ft, 26 ft], angle: 0 deg, length: 12 ft, height: 10 ft, assembly: SW, loads: {dead: 200 plf}, stiffness: 22 kip/in}
  - {id: LC, level: floor, type: segmented, at: [18 ft, 44 ft], angle: 0 deg, length: 20 ft, height: 10 ft, assembly: SW, loads: {dead: 300 plf}, stiffness: 38 kip/in}
  - {id: L1, level: floor, type: segmented, at: [0 ft, 4 ft], angle: 90 deg, length: 18 ft, height: 10 ft, assembly: SW, loads: {dead: 250 plf}, stiffness: 36 kip/in}
  - {id: L2, level: floor, type: segmented, at: [14 ft, 28 ft], angle: 90 deg, length: 14 ft, height: 10 ft, assembly: SW, loads: {dead: 250 plf}, stiffness: 26 kip/in}
  - {id: L3, level: floor, type: segmented, at: [44 ft, 26 ft], angle: 90 deg, length: 16 ft, height: 10 ft, assembly: SW, loads: {dead: 250 plf}, stiffness: 30 kip/in}
  - {id: L4, level: floor, type: segmented, at: [60 ft, 6 ft], angle: 90 deg, length: 10 ft, height: 10 ft, assembly: SW, loads: {dead: 180 plf}, stiffness: 17 kip/in}
  - {id: UX, level: roof, type: segmented, at: [32 ft, 4 ft], angle: 90 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 120 plf}}
