# Two stories round a courtyard, with a stair opening, and a garage whose roof is lower than the floor beside it.
#
#    ┌──────┐      ┌──────┐  40 ft
#    │      │      │      │
#    │      └──────┘      ├────────┐  22 ft
#    │   ▒ stair          │ garage │
#    └────────────────────┴────────┘
#    0      18     36     54       76 ft
format: 1
project:
  name: U-shaped house with garage
  number: "26-112"
  firm: Example Structural Engineers
  designer: Design engineer
  checker: Engineer of record
  date: 2026-12-21
  revision: A
  narrative: >
    A wood-frame house of two stories with a hip roof. Two wings enclose a courtyard. The garage has a flat roof
    of its own, lower than the upper floor. Wood structural panel shear walls resist wind and earthquake.
basis: {standard: SDPWS-2021, method: ASD, loads: ASCE7-22, drift: {windLimit: 1/400}}
site: {SDS: 0.8, SD1: 0.45, S1: 0.35, siteClass: D, riskCategory: II, windSpeed: 105 mph, exposure: B}
assemblies:
  SW6:
    framing: &studs {species: DF-L, studSpacing: 16 in}
    faces: [&six {material: OSB, grade: sheathing, thickness: 7/16 in, nail: 8d, edgeSpacing: 6 in}]
  SW3: {framing: *studs, faces: [{<<: *six, edgeSpacing: 3 in}]}
building:
  system: wood-panel-bearing-wall
  dwelling: true
  wallWeight: 12 psf
  roof: {shape: hip, slope: 4/12, ridge: x}
  levels:
    - id: garage
      elevation: 9 ft
      dead: 14 psf
      snow: 50 psf
      outline: [[54 ft, 0 ft], [76 ft, 0 ft], [76 ft, 22 ft], [54 ft, 22 ft]]
      diaphragm: &roofDeck
        sheathing: {material: OSB, thickness: 15/32 in, nail: 8d, edgeSpacing: 6 in, blocked: false, framingWidth: 2 in, species: DF-L}
        chord: &plates {area: 8.25 in2, E: 1600000 psi, capacity: 3000 lb}
        cornerStrap: &strap {name: Coil strap, capacity: 1700 lb}
    - id: floor
      elevation: 10 ft
      dead: 12 psf
      partitions: 10 psf
      outline: &plan [[0 ft, 0 ft], [54 ft, 0 ft], [54 ft, 40 ft], [36 ft, 40 ft], [36 ft, 22 ft], [18 ft, 22 ft], [18 ft, 40 ft], [0 ft, 40 ft]]
      openings: [[[7 ft, 6 ft], [11 ft, 6 ft], [11 ft, 16 ft], [7 ft, 16 ft]]]
      zones: [{outline: [[42 ft, 28 ft], [54 ft, 28 ft], [54 ft, 40 ft], [42 ft, 40 ft]], dead: 28 psf}] # A tiled bathroom.
      pointWeights: [{at: [50 ft, 36 ft], weight: 900 lb}] # Its tub, when full.
      diaphragm:
        sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, boundarySpacing: 6 in, edgeSpacing: 6 in, framingWidth: 2 in, species: DF-L}
        chord: *plates
        cornerStrap: *strap
    - {id: roof, elevation: 19 ft, dead: 17 psf, snow: 50 psf, outline: *plan, diaphragm: *roofDeck}
walls:
  # The first wall of each story names the parts that the others share, which they take with <<.
  - id: U-front1
    <<: &upper
      level: roof
      type: segmented
      height: 8 ft
      assembly: SW6
      loads: {wallWeight: 10 psf, tributaryWidth: 2 ft}
      holdDown: {name: Floor strap, capacity: 4000 lb, deflection: 0.1 in, offset: 3 in}
      endPost: &posts {size: 2x6, plies: 2, species: DF-L, grade: No. 2}
      sillFastener: {name: 16d nails, lateral: 225 lb}
      rimFastener: &clips {name: Framing clips, lateral: 600 lb}
      collector: &collector {capacity: 4000 lb}
    at: [0 ft, 0 ft]
    angle: 0 deg
    length: 12 ft
  - {<<: *upper, id: U-front2, at: [42 ft, 0 ft], angle: 0 deg, length: 12 ft}
  - {<<: *upper, id: U-court, at: [18 ft, 22 ft], angle: 0 deg, length: 18 ft, assembly: SW3,
     openings: [{x: 7 ft, width: 4 ft, sill: 3 ft, height: 4 ft}]}
  - {<<: *upper, id: U-endW, at: [0 ft, 40 ft], angle: 0 deg, length: 8 ft}
  - {<<: *upper, id: U-endE, at: [46 ft, 40 ft], angle: 0 deg, length: 8 ft}
  - {<<: *upper, id: U-west, at: [0 ft, 14 ft], angle: 90 deg, length: 12 ft}
  - {<<: *upper, id: U-wingW, at: [18 ft, 22 ft], angle: 90 deg, length: 14 ft}
  - {<<: *upper, id: U-wingE, at: [36 ft, 22 ft], angle: 90 deg, length: 14 ft}
  - {<<: *upper, id: U-east, at: [54 ft, 24 ft], angle: 90 deg, length: 10 ft} # Shorter than the wall below.
  - id: L-front1
    <<: &lower
      level: floor
      type: segmented
      height: 9 ft
      assembly: SW3
      loads: {wallWeight: 10 psf, tributaryWidth: 2 ft}
      holdDown: {name: HD-A, capacity: 9000 lb, deflection: 0.1 in, offset: 3 in}
      endPost: *posts
      sillFastener: {name: 5/8 in anchor bolts, lateral: 1488 lb}
      rimFastener: *clips
      collector: *collector
    at: [0 ft, 0 ft]
    angle: 0 deg
    length: 12 ft
  - {<<: *lower, id: L-front2, at: [42 ft, 0 ft], angle: 0 deg, length: 12 ft}
  - {<<: *lower, id: L-court, at: [18 ft, 22 ft], angle: 0 deg, length: 18 ft,
     openings: [{x: 7 ft, width: 4 ft, sill: 0 ft, height: 7 ft}]}
  - {<<: *lower, id: L-endW, at: [0 ft, 40 ft], angle: 0 deg, length: 8 ft}
  - {<<: *lower, id: L-endE, at: [46 ft, 40 ft], angle: 0 deg, length: 8 ft}
  - {<<: *lower, id: L-west, at: [0 ft, 14 ft], angle: 90 deg, length: 12 ft}
  - {<<: *lower, id: L-wingW, at: [18 ft, 22 ft], angle: 90 deg, length: 14 ft}
  - {<<: *lower, id: L-wingE, at: [36 ft, 22 ft], angle: 90 deg, length: 14 ft}
  - {<<: *lower, id: L-east, at: [54 ft, 24 ft], angle: 90 deg, length: 16 ft}
  # The garage holds itself up: its piece of the shared wall belongs to its own roof.
  - {<<: [&garage {level: garage, height: 8 ft, assembly: SW6}, *lower], id: G-house, at: [54 ft, 6 ft], angle: 90 deg, length: 10 ft}
  - {<<: [*garage, *lower], id: G-side, at: [76 ft, 6 ft], angle: 90 deg, length: 10 ft}
  - {<<: [*garage, *lower], id: G-back, at: [60 ft, 22 ft], angle: 0 deg, length: 10 ft}
  - {<<: [*garage, *lower], id: G-front, at: [54 ft, 0 ft], angle: 0 deg, length: 22 ft, assembly: SW3,
     openings: [{x: 3 ft, width: 16 ft, sill: 0 ft, height: 7 ft}]}
