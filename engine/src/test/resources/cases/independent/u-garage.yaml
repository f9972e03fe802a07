# An unequal U with an open wing, a lower garage roof beside it, and gypsum and panels in one line.
# Computed by a script that shares nothing with the engine.
# expect main.seismic.weight = 75520 lb +- 1%
# expect gar.seismic.weight = 14576 lb +- 1%
# expect building.seismic.x.baseShear = 40543.2 lb +- 1%
# expect building.seismic.y.baseShear = 12474.8 lb +- 1%
# expect main.seismic.x.force = 35416.4 lb +- 1%
# expect gar.seismic.y.diaphragmForce = 2623.68 lb +- 1%
# expect main.wind.x.force = 16588.1 lb +- 1%
# expect main.wind.y.force = 18561 lb +- 1%
# expect gar.wind.y.force = 2909.83 lb +- 1%
# expect main-x1.seismic.unitShear = 131.052 plf +- 1%
# expect main-x1.seismic.chordForce = 466.456 lb +- 1%
# expect main-x2.seismic.unitShear = 206.158 plf +- 1%
# expect main-x2.seismic.chordForce = 1663.71 lb +- 1%
# expect main-x3.wind.chordForce = 581.035 lb +- 1%
# expect main-y2.wind.chordForce = 653.501 lb +- 1%
# expect main.seismic.lineA.collector = 5336.23 lb +- 1%
# expect main.seismic.lineC.collector = 10963.2 lb +- 1%
# expect main.wind.line4.collector = 1302.52 lb +- 1%
# expect PF.seismic.shear = 9711.93 lb +- 1%
# expect PF.seismic.unitShear = 520.282 plf +- 1%
# expect PF.seismic.tension = 5572.52 lb +- 1%
# expect BP.seismic.shear = 18681.3 lb +- 1%
# expect BP.seismic.tension = 18491.7 lb +- 1%
# expect CN.seismic.compression = 3395.85 lb +- 1%
# expect FT.seismic.strap = 652.469 lb +- 1%
# expect KNEE.seismic.shear = 1576.78 lb +- 1%
# expect G60.wind.shear = 2357.83 lb +- 1%
# expect G60.seismic.compression = 1719.53 lb +- 1%
# expect W44.wind.tension = 4544.94 lb +- 1%
format: 1
basis: {standard: SDPWS-2021, method: ASD, loads: ASCE7-16}
site: {SDS: 0.9, SD1: 0.5, S1: 0.4, riskCategory: II, windSpeed: 120 mph, exposure: C}
assemblies: {SW: {framing: {species: DF-L, studSpacing: 16 in}, faces: [{material: OSB, grade: sheathing, thickness: 15/32 in, nail: 10d, edgeSpacing: 3 in}]}, GYP: {framing: {species: DF-L, studSpacing: 16 in}, faces: [{material: gypsum wallboard, thickness: 1/2 in, nail: 5d cooler, edgeSpacing: 7 in}]}}
building:
  system: wood-panel-bearing-wall
  wallWeight: 12 psf
  roof: {shape: flat, parapet: 2 ft}
  levels:
    - {id: gar, elevation: 9 ft, outline: [[60 ft, 0 ft], [82 ft, 0 ft], [82 ft, 20 ft], [60 ft, 20 ft]], dead: 14 psf, diaphragm: {behavior: flexible, sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, boundarySpacing: 4 in, edgeSpacing: 6 in, species: DF-L}, chord: {area: 16.5 in2, E: 1600000 psi, capacity: 9000 lb}}}
    - {id: main, elevation: 12 ft, outline: [[0 ft, 0 ft], [60 ft, 0 ft], [60 ft, 38 ft], [44 ft, 38 ft], [44 ft, 24 ft], [18 ft, 24 ft], [18 ft, 46 ft], [0 ft, 46 ft]], dead: 18 psf, snow: 40 psf, diaphragm: {behavior: flexible, sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, boundarySpacing: 4 in, edgeSpacing: 6 in, species: DF-L}, chord: {area: 16.5 in2, E: 1600000 psi, capacity: 9000 lb}}}
walls:
  - {id: PF, level: main, type: perforated, at: [0 ft, 0 ft], angle: 0 deg, length: 30 ft, height: 12 ft, assembly: SW, openings: [{x: 8 ft, width: 6 ft, sill: 3 ft, height: 5 ft}, {x: 20 ft, width: 3 ft, sill: 0 ft, height: 7 ft}], loads: {dead: 100 plf}}
  - {id: BP, level: main, type: segmented, at: [18 ft, 24 ft], angle: 0 deg, length: 12 ft, height: 12 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: BG, level: main, type: segmented, at: [34 ft, 24 ft], angle: 0 deg, length: 10 ft, height: 12 ft, assembly: GYP, loads: {dead: 100 plf}}
  - {id: CN, level: main, type: segmented, at: [0 ft, 46 ft], angle: 0 deg, length: 18 ft, height: 12 ft, assembly: SW, openings: [{x: 7 ft, width: 4 ft, sill: 0 ft, height: 7 ft}], loads: {dead: 100 plf}}
  - {id: FT, level: main, type: force-transfer, at: [0 ft, 10 ft], angle: 90 deg, length: 20 ft, height: 12 ft, assembly: SW, openings: [{x: 6 ft, width: 6 ft, sill: 3 ft, height: 5 ft}], loads: {dead: 100 plf}}
  - {id: W18, level: main, type: segmented, at: [18 ft, 28 ft], angle: 90 deg, length: 12 ft, height: 12 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: W44, level: main, type: segmented, at: [44 ft, 26 ft], angle: 90 deg, length: 10 ft, height: 12 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: KNEE, level: main, type: segmented, at: [60 ft, 2 ft], angle: 90 deg, length: 16 ft, height: 3 ft, assembly: SW, loads: {dead: 50 plf}}
  - {id: G60, level: gar, type: segmented, at: [60 ft, 2 ft], angle: 90 deg, length: 16 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: G82, level: gar, type: segmented, at: [82 ft, 0 ft], angle: 90 deg, length: 20 ft, height: 9 ft, assembly: SW, openings: [{x: 5 ft, width: 10 ft, sill: 0 ft, height: 7 ft}], loads: {dead: 100 plf}}
  - {id: GS, level: gar, type: segmented, at: [64 ft, 0 ft], angle: 0 deg, length: 8 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: GN, level: gar, type: segmented, at: [62 ft, 20 ft], angle: 0 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}}
