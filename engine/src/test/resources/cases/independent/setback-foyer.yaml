# A setback story, a wall of two stories beside a floor opening, and posts that miss those below.
# Computed by a script that shares nothing with the engine.
# expect roof.seismic.weight = 26292 lb +- 1%
# expect floor.seismic.weight = 52168 lb +- 1%
# expect building.seismic.x.baseShear = 14485 lb +- 1%
# expect roof.seismic.x.force = 7085.5 lb +- 1%
# expect floor.seismic.x.diaphragmForce = 12520 lb +- 1%
# expect roof.wind.x.force = 8361 lb +- 1%
# expect roof.wind.y.force = 10692 lb +- 1%
# expect floor.wind.x.force = 7781.7 lb +- 1%
# expect floor.wind.y.force = 14709 lb +- 1%
# expect roof-y1.wind.chordForce = 1850.6 lb +- 1%
# expect floor-x1.seismic.shear = 14143 lb +- 1%
# expect floor-x1.seismic.moment = 80160 lb-ft +- 1%
# expect floor.seismic.lineA.shear = 7965 lb +- 1%
# expect floor.seismic.lineA.collector = 2267.8 lb +- 1%
# expect floor.seismic.collector = 3620.6 lb +- 1%
# expect floor.wind.collector = 4858.4 lb +- 1%
# expect TALL.wind.shear = 5346.2 lb +- 1%
# expect TALL.wind.tension = 8566.4 lb +- 1%
# expect UN.seismic.tension = 3279.4 lb +- 1%
# expect LS1.seismic.unitShear = 560.93 plf +- 1%
# expect LS1.seismic.left.tension = 4720.6 lb +- 1%
# expect LS1.seismic.right.tension = 3611.3 lb +- 1%
# expect LS2.seismic.left.tension = 4940.4 lb +- 1%
# expect LM.wind.unitShear = 1115.8 plf +- 1%
# expect LM.wind.left.tension = 14164 lb +- 1%
# expect LM.wind.right.tension = 14012 lb +- 1%
# expect LM.wind.left.compression = 15385 lb +- 1%
# expect LW1.wind.shear = 3639.6 lb +- 1%
# expect LN.seismic.tension = 3908 lb +- 1%
format: 1
basis: {standard: SDPWS-2021, method: LRFD, loads: ASCE7-22}
site: {SDS: 1.2, SD1: 0.7, S1: 0.55, riskCategory: II, windSpeed: 130 mph, exposure: C}
assemblies: {SW: {framing: {species: DF-L, studSpacing: 16 in}, faces: [{material: OSB, grade: sheathing, thickness: 15/32 in, nail: 10d, edgeSpacing: 3 in}]}, GYP: {framing: {species: DF-L, studSpacing: 16 in}, faces: [{material: gypsum wallboard, thickness: 1/2 in, nail: 5d cooler, edgeSpacing: 7 in}]}}
building:
  system: wood-panel-bearing-wall
  wallWeight: 12 psf
  roof: {shape: gable, slope: 6/12, ridge: x}
  levels:
    - {id: floor, elevation: 10 ft, outline: [[0 ft, 0 ft], [50 ft, 0 ft], [50 ft, 32 ft], [0 ft, 32 ft]], openings: [[[0 ft, 10 ft], [10 ft, 10 ft], [10 ft, 22 ft], [0 ft, 22 ft]]], dead: 15 psf, partitions: 10 psf, diaphragm: {behavior: flexible, sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, boundarySpacing: 4 in, edgeSpacing: 6 in, species: DF-L}, chord: {area: 16.5 in2, E: 1600000 psi, capacity: 9000 lb}}}
    - {id: roof, elevation: 19 ft, outline: [[0 ft, 0 ft], [36 ft, 0 ft], [36 ft, 26 ft], [0 ft, 26 ft]], dead: 18 psf, diaphragm: {behavior: flexible, sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, boundarySpacing: 4 in, edgeSpacing: 6 in, species: DF-L}, chord: {area: 16.5 in2, E: 1600000 psi, capacity: 9000 lb}}}
walls:
  - {id: TALL, level: roof, type: segmented, at: [0 ft, 10 ft], angle: 90 deg, length: 12 ft, height: 19 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: UE, level: roof, type: segmented, at: [36 ft, 4 ft], angle: 90 deg, length: 13.5 ft, height: 8 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: US1, level: roof, type: segmented, at: [3 ft, 0 ft], angle: 0 deg, length: 8 ft, height: 8 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: US2, level: roof, type: segmented, at: [19 ft, 0 ft], angle: 0 deg, length: 12 ft, height: 8 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: UN, level: roof, type: segmented, at: [10 ft, 26 ft], angle: 0 deg, length: 14 ft, height: 8 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: LS1, level: floor, type: segmented, at: [0 ft, 0 ft], angle: 0 deg, length: 14 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: LS2, level: floor, type: segmented, at: [22 ft, 0 ft], angle: 0 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}, postsAbove: added-post}
  - {id: LN, level: floor, type: segmented, at: [10 ft, 32 ft], angle: 0 deg, length: 30 ft, height: 9 ft, assembly: SW, openings: [{x: 10 ft, width: 10 ft, sill: 0 ft, height: 7 ft}], loads: {dead: 100 plf}}
  - {id: LW1, level: floor, type: segmented, at: [0 ft, 0 ft], angle: 90 deg, length: 8 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: LW2, level: floor, type: segmented, at: [0 ft, 24 ft], angle: 90 deg, length: 8 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: LM, level: floor, type: segmented, at: [36 ft, 4 ft], angle: 90 deg, length: 12 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}}
  - {id: LE, level: floor, type: segmented, at: [50 ft, 8 ft], angle: 90 deg, length: 16 ft, height: 9 ft, assembly: SW, loads: {dead: 100 plf}}
