# A two-story U with a parapet and a low garage, whose upper posts land mid-wall, on headers and on the rim.
# Computed by a script that shares nothing with the engine.
# expect floor.seismic.weight = 80994 lb +- 1%
# expect roof.seismic.weight = 55450 lb +- 1%
# expect building.seismic.x.baseShear = 23091 lb +- 1%
# expect floor.seismic.x.force = 10036 lb +- 1%
# expect roof.seismic.x.force = 13055 lb +- 1%
# expect floor.seismic.x.diaphragmForce = 17819 lb +- 1%
# expect floor.wind.x.force = 15231 lb +- 1%
# expect floor.wind.y.force = 16962 lb +- 1%
# expect roof.wind.x.force = 16095 lb +- 1%
# expect floor.seismic.lineB.run1.shear = 10443 lb +- 1%
# expect floor.wind.lineC.run2.shear = 4860.9 lb +- 1%
# expect floor.seismic.line1.run1.shear = 4655.4 lb +- 1%
# expect floor.seismic.lineB.run1.collector = 5652.7 lb +- 1%
# expect floor.wind.line3.run1.collector = 4752 lb +- 1%
# expect floor-y1.seismic.unitShear = 66.339 plf +- 1%
# expect floor-y1.seismic.chordForce = 313.73 lb +- 1%
# expect floor-x2.wind.chordForce = 398.83 lb +- 1%
# expect UA.Co = 0.9 +- 1%
# expect UA.seismic.tension = 1444.6 lb +- 1%
# expect LA.seismic.shear = 7133 lb +- 1%
# expect LA.seismic.unitShear = 330.92 plf +- 1%
# expect LA.seismic.segment1.left.tension = 3180.1 lb +- 1%
# expect LB.seismic.tension = 5922.3 lb +- 1%
# expect LB.seismic.compression = 6862.7 lb +- 1%
# expect LC1.wind.tension = 4731.8 lb +- 1%
# expect L2.seismic.tension = 5688.1 lb +- 1%
# expect L3b.wind.tension = 4301 lb +- 1%
# expect L5.seismic.tension = 1723.9 lb +- 1%
format: 1
basis: {standard: SDPWS-2021, method: ASD, loads: ASCE7-16}
site: {SDS: 1.1, SD1: 0.6, S1: 0.5, riskCategory: II, windSpeed: 120 mph, exposure: C}
assemblies: {SW: {framing: {species: DF-L, studSpacing: 16 in}, faces: [{material: OSB, grade: sheathing, thickness: 15/32 in, nail: 10d, edgeSpacing: 2 in}]}}
building:
  system: wood-panel-bearing-wall
  wallWeight: 13 psf
  dwelling: true
  roof: {shape: flat, parapet: 2 ft}
  levels:
    - {id: floor, elevation: 10 ft, outline: [[0 ft, 0 ft], [70 ft, 0 ft], [70 ft, 22 ft], [48 ft, 22 ft], [48 ft, 40 ft], [32 ft, 40 ft], [32 ft, 22 ft], [16 ft, 22 ft], [16 ft, 40 ft], [0 ft, 40 ft]], dead: 14 psf, snow: 50 psf, partitions: 10 psf, openings: [[[20 ft, 8 ft], [28 ft, 8 ft], [28 ft, 12 ft], [20 ft, 12 ft]]], zones: [{outline: [[48 ft, 0 ft], [70 ft, 0 ft], [70 ft, 22 ft], [48 ft, 22 ft]], dead: 18 psf, partitions: 0 psf}], diaphragm: {behavior: flexible, sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, edgeSpacing: 6 in, species: DF-L}, chord: {area: 16.5 in2, E: 1600000 psi, capacity: 6000 lb}}}
    - {id: roof, elevation: 19 ft, outline: [[0 ft, 0 ft], [48 ft, 0 ft], [48 ft, 40 ft], [32 ft, 40 ft], [32 ft, 22 ft], [16 ft, 22 ft], [16 ft, 40 ft], [0 ft, 40 ft]], dead: 16 psf, snow: 35 psf, diaphragm: {behavior: flexible, sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, edgeSpacing: 6 in, species: DF-L}, chord: {area: 16.5 in2, E: 1600000 psi, capacity: 6000 lb}}}
walls:
  - {id: UA, level: roof, type: perforated, at: [2 ft, 0 ft], angle: 0 deg, length: 24 ft, height: 9 ft, assembly: SW, loads: {dead: 200 plf}, openings: [{x: 6 ft, width: 4 ft, sill: 3 ft, height: 4 ft}, {x: 14 ft, width: 4 ft, sill: 3 ft, height: 4 ft}]}
  - {id: UB, level: roof, type: segmented, at: [18 ft, 22 ft], angle: 0 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 220 plf}}
  - {id: UC1, level: roof, type: segmented, at: [0 ft, 40 ft], angle: 0 deg, length: 8 ft, height: 9 ft, assembly: SW, loads: {dead: 140 plf}}
  - {id: UC2, level: roof, type: segmented, at: [38 ft, 40 ft], angle: 0 deg, length: 10 ft, height: 9 ft, assembly: SW, loads: {dead: 140 plf}}
  - {id: U1, level: roof, type: segmented, at: [0 ft, 10 ft], angle: 90 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 160 plf}}
  - {id: U2, level: roof, type: segmented, at: [16 ft, 26 ft], angle: 90 deg, length: 10 ft, height: 9 ft, assembly: SW, loads: {dead: 160 plf}}
  - {id: U3, level: roof, type: segmented, at: [32 ft, 24 ft], angle: 90 deg, length: 14 ft, height: 9 ft, assembly: SW, loads: {dead: 160 plf}}
  - {id: U4, level: roof, type: segmented, at: [48 ft, 4 ft], angle: 90 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 160 plf}}
  - {id: LA, level: floor, type: segmented, at: [2 ft, 0 ft], angle: 0 deg, length: 44 ft, height: 9 ft, assembly: SW, loads: {dead: 240 plf}, openings: [{x: 12 ft, width: 8 ft, sill: 0 ft, height: 7 ft}, {x: 32 ft, width: 6 ft, sill: 0 ft, height: 7 ft}]}
  - {id: LB, level: floor, type: segmented, at: [16 ft, 22 ft], angle: 0 deg, length: 16 ft, height: 9 ft, assembly: SW, loads: {dead: 260 plf}, openings: [{x: 6 ft, width: 4 ft, sill: 0 ft, height: 7 ft}]}
  - {id: LBg, level: floor, type: segmented, at: [54 ft, 22 ft], angle: 0 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 180 plf}}
  - {id: LC1, level: floor, type: segmented, at: [0 ft, 40 ft], angle: 0 deg, length: 8 ft, height: 9 ft, assembly: SW, loads: {dead: 150 plf}}
  - {id: LC2, level: floor, type: segmented, at: [33 ft, 40 ft], angle: 0 deg, length: 15 ft, height: 9 ft, assembly: SW, loads: {dead: 150 plf}}
  - {id: L1, level: floor, type: segmented, at: [0 ft, 4 ft], angle: 90 deg, length: 26 ft, height: 9 ft, assembly: SW, loads: {dead: 200 plf}}
  - {id: L2, level: floor, type: segmented, at: [16 ft, 27 ft], angle: 90 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 200 plf}}
  - {id: L3, level: floor, type: segmented, at: [32 ft, 24 ft], angle: 90 deg, length: 8 ft, height: 9 ft, assembly: SW, loads: {dead: 200 plf}}
  - {id: L3b, level: floor, type: segmented, at: [32 ft, 34 ft], angle: 90 deg, length: 6 ft, height: 9 ft, assembly: SW, loads: {dead: 200 plf}}
  - {id: L4, level: floor, type: segmented, at: [48 ft, 4 ft], angle: 90 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 200 plf}}
  - {id: L5, level: floor, type: segmented, at: [70 ft, 0 ft], angle: 90 deg, length: 22 ft, height: 9 ft, assembly: SW, loads: {dead: 130 plf}, openings: [{x: 3 ft, width: 16 ft, sill: 0 ft, height: 7 ft}]}
  - {id: UX, level: roof, type: segmented, at: [6 ft, 4 ft], angle: 90 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 120 plf}}
