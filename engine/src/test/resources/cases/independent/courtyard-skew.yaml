# Two rigid stories round a closed courtyard, with a skewed wall.
# Computed by a script that shares nothing with the engine.
# expect roof.seismic.weight = 79216 lb +- 1%
# expect floor.seismic.weight = 131760 lb +- 1%
# expect building.seismic.x.baseShear = 32457.8 lb +- 1%
# expect roof.seismic.x.force = 17720.5 lb +- 1%
# expect floor.seismic.x.diaphragmForce = 26352 lb +- 1%
# expect roof.wind.x.force = 6517.94 lb +- 1%
# expect floor.wind.y.force = 17649.7 lb +- 1%
# expect roof.centerOfRigidity.x = 33.1978 ft +- 1%
# expect roof.centerOfRigidity.y = 28.7707 ft +- 1%
# expect roof.seismic.y.drift.ratio = 1.11735 +- 1%
# expect roof.seismic.x.wall.UK.shear = -2396.08 lb +- 1%
# expect roof-x1.seismic.shear = 4727.99 lb +- 1%
# expect roof-y1.seismic.shear = 5761.35 lb +- 1%
# expect floor-y1.seismic.shear = 8633.28 lb +- 1%
# expect roof.seismic.lineA.collector = 4974.42 lb +- 1%
# expect roof.seismic.line1.collector = 2452.5 lb +- 1%
# expect floor.seismic.lineA.collector = 7312.28 lb +- 1%
# expect UK.seismic.shear = 4620.03 lb +- 1%
# expect LK.seismic.shear = 8335.93 lb +- 1%
# expect LK.wind.shear = 4290.33 lb +- 1%
# expect LS.seismic.shear = 13121.9 lb +- 1%
# expect LE.wind.shear = 2483.46 lb +- 1%
# expect LK.seismic.tension = 5557.98 lb +- 1%
# expect LW.wind.tension = 3001.78 lb +- 1%
# expect LCE.seismic.tension = 6646.62 lb +- 1%
# expect LCS.seismic.compression = 8149.75 lb +- 1%
format: 1
basis: {standard: SDPWS-2021, method: ASD, loads: ASCE7-22}
site: {SDS: 1.0, SD1: 0.6, S1: 0.5, riskCategory: II, windSpeed: 115 mph, exposure: B}
assemblies: {SW: {framing: {species: DF-L, studSpacing: 16 in}, faces: [{material: OSB, grade: sheathing, thickness: 15/32 in, nail: 10d, edgeSpacing: 3 in}]}, GYP: {framing: {species: DF-L, studSpacing: 16 in}, faces: [{material: gypsum wallboard, thickness: 1/2 in, nail: 5d cooler, edgeSpacing: 7 in}]}}
building:
  system: wood-panel-bearing-wall
  wallWeight: 12 psf
  levels:
    - {id: floor, elevation: 10 ft, outline: [[0 ft, 0 ft], [70 ft, 0 ft], [70 ft, 36 ft], [58 ft, 52 ft], [0 ft, 52 ft]], openings: [[[20 ft, 16 ft], [44 ft, 16 ft], [44 ft, 34 ft], [20 ft, 34 ft]]], dead: 20 psf, partitions: 10 psf, diaphragm: {behavior: rigid, sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, boundarySpacing: 4 in, edgeSpacing: 6 in, species: DF-L}, chord: {area: 16.5 in2, E: 1600000 psi, capacity: 9000 lb}}}
    - {id: roof, elevation: 20 ft, outline: [[0 ft, 0 ft], [70 ft, 0 ft], [70 ft, 36 ft], [58 ft, 52 ft], [0 ft, 52 ft]], openings: [[[20 ft, 16 ft], [44 ft, 16 ft], [44 ft, 34 ft], [20 ft, 34 ft]]], dead: 18 psf, pointWeights: [{at: [60 ft, 10 ft], weight: 4000 lb}], diaphragm: {behavior: rigid, sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, boundarySpacing: 4 in, edgeSpacing: 6 in, species: DF-L}, chord: {area: 16.5 in2, E: 1600000 psi, capacity: 9000 lb}}}
walls:
  - {id: US, level: roof, type: segmented, at: [6 ft, 0 ft], angle: 0 deg, length: 20 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 40 kip/in}
  - {id: UN, level: roof, type: segmented, at: [20 ft, 52 ft], angle: 0 deg, length: 16 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 30 kip/in}
  - {id: UCS, level: roof, type: segmented, at: [24 ft, 16 ft], angle: 0 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 20 kip/in}
  - {id: UW, level: roof, type: segmented, at: [0 ft, 14 ft], angle: 90 deg, length: 24 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 50 kip/in}
  - {id: UCE, level: roof, type: segmented, at: [44 ft, 20 ft], angle: 90 deg, length: 10 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 15 kip/in}
  - {id: UE, level: roof, type: segmented, at: [70 ft, 4 ft], angle: 90 deg, length: 10 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 15 kip/in}
  - {id: UK, level: roof, type: segmented, at: [70 ft, 36 ft], angle: 126.869898 deg, length: 20 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 35 kip/in}
  - {id: LS, level: floor, type: segmented, at: [6 ft, 0 ft], angle: 0 deg, length: 20 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 40 kip/in}
  - {id: LN, level: floor, type: segmented, at: [20 ft, 52 ft], angle: 0 deg, length: 16 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 30 kip/in}
  - {id: LCS, level: floor, type: segmented, at: [24 ft, 16 ft], angle: 0 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 20 kip/in}
  - {id: LW, level: floor, type: segmented, at: [0 ft, 14 ft], angle: 90 deg, length: 24 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 50 kip/in}
  - {id: LCE, level: floor, type: segmented, at: [44 ft, 20 ft], angle: 90 deg, length: 10 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 15 kip/in}
  - {id: LE, level: floor, type: segmented, at: [70 ft, 4 ft], angle: 90 deg, length: 10 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 15 kip/in}
  - {id: LK, level: floor, type: segmented, at: [70 ft, 36 ft], angle: 126.869898 deg, length: 20 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, stiffness: 35 kip/in}
