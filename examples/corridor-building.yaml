# Three stories of apartments whose long faces are all glass. Only the corridor walls resist force along the building,
# so each floor cantilevers from both sides of the corridor.
format: 1
project:
  name: Corridor apartment building
  number: "26-113"
  firm: Example Structural Engineers
  designer: Design engineer
  checker: Engineer of record
  date: 2026-12-21
  revision: A
  narrative: >
    Three stories of wood framing on a slab, 96 ft by 54 ft, with a flat roof. Party walls and end walls resist force
    across the building, and the two corridor walls resist force along it. The diaphragms are taken as rigid.
basis: {standard: SDPWS-2021, method: ASD, loads: ASCE7-22, drift: {windLimit: 1/400}}
site: {SDS: 0.7, SD1: 0.4, S1: 0.3, siteClass: D, riskCategory: II, windSpeed: 105 mph, exposure: B}
assemblies:
  SW6:
    framing: &studs {species: DF-L, studSpacing: 16 in}
    faces: [&six {material: OSB, grade: sheathing, thickness: 15/32 in, nail: 10d, edgeSpacing: 6 in}]
  SW4: {framing: *studs, faces: [{<<: *six, edgeSpacing: 4 in}]}
building:
  system: wood-panel-bearing-wall
  wallWeight: 12 psf
  roof: {shape: flat, parapet: 2 ft}
  levels:
    - &floor
      id: L2
      elevation: 10 ft
      dead: 24 psf
      partitions: 10 psf
      outline: [[0 ft, 0 ft], [96 ft, 0 ft], [96 ft, 54 ft], [0 ft, 54 ft]]
      diaphragm:
        behavior: rigid
        sheathing: {material: OSB, thickness: 19/32 in, nail: 10d, boundarySpacing: 6 in, edgeSpacing: 6 in, framingWidth: 2 in, species: DF-L}
        chord: {area: 16.5 in2, E: 1600000 psi, capacity: 6000 lb}
    - {<<: *floor, id: L3, elevation: 20 ft}
    - {<<: *floor, id: roof, elevation: 30 ft, dead: 20 psf, partitions: 0 psf}
walls:
  # The top story names each place in plan, and the first wall of each story names what that story shares.
  - id: W3-1S
    <<:
      - &at1S {at: [0 ft, 0 ft], angle: 90 deg, length: 24 ft}
      - &story3
        level: roof
        type: segmented
        height: 9 ft
        assembly: SW6
        loads: {wallWeight: 10 psf, tributaryWidth: 2 ft}
        holdDown: {name: Rod-A, capacity: 3000 lb, deflection: 0.1 in, offset: 6 in}
        endPost: {size: 2x6, plies: 3, species: DF-L, grade: No. 1}
        sillFastener: {name: Structural screws, lateral: 400 lb}
        rimFastener: {name: Framing clips, lateral: 600 lb}
        collector: {capacity: 6000 lb}
  - {id: W3-1N, <<: [*story3, &at1N {at: [0 ft, 30 ft], angle: 90 deg, length: 24 ft}]}
  - {id: W3-2S, <<: [*story3, &at2S {at: [32 ft, 0 ft], angle: 90 deg, length: 24 ft}]}
  - {id: W3-2N, <<: [*story3, &at2N {at: [32 ft, 30 ft], angle: 90 deg, length: 24 ft}]}
  - {id: W3-3S, <<: [*story3, &at3S {at: [64 ft, 0 ft], angle: 90 deg, length: 24 ft}]}
  - {id: W3-3N, <<: [*story3, &at3N {at: [64 ft, 30 ft], angle: 90 deg, length: 24 ft}]}
  - {id: W3-4S, <<: [*story3, &at4S {at: [96 ft, 0 ft], angle: 90 deg, length: 24 ft}]}
  - {id: W3-4N, <<: [*story3, &at4N {at: [96 ft, 30 ft], angle: 90 deg, length: 24 ft}]}
  - {id: W3-A1, <<: [*story3, &atA1 {at: [2 ft, 24 ft], angle: 0 deg, length: 44 ft, openings: [{x: 20 ft, width: 4 ft, sill: 0 ft, height: 7 ft}]}]}
  - {id: W3-A2, <<: [*story3, &atA2 {at: [50 ft, 24 ft], angle: 0 deg, length: 44 ft, openings: [{x: 20 ft, width: 4 ft, sill: 0 ft, height: 7 ft}]}]}
  - {id: W3-B1, <<: [*story3, &atB1 {at: [2 ft, 30 ft], angle: 0 deg, length: 44 ft, openings: [{x: 20 ft, width: 4 ft, sill: 0 ft, height: 7 ft}]}]}
  - {id: W3-B2, <<: [*story3, &atB2 {at: [50 ft, 30 ft], angle: 0 deg, length: 44 ft, openings: [{x: 20 ft, width: 4 ft, sill: 0 ft, height: 7 ft}]}]}
  - id: W2-1S
    <<: [*at1S, &story2 {<<: *story3, level: L3, assembly: SW6, holdDown: {name: Rod-B, capacity: 6000 lb, deflection: 0.1 in, offset: 6 in}}]
  - {id: W2-1N, <<: [*story2, *at1N]}
  - {id: W2-2S, <<: [*story2, *at2S]}
  - {id: W2-2N, <<: [*story2, *at2N]}
  - {id: W2-3S, <<: [*story2, *at3S]}
  - {id: W2-3N, <<: [*story2, *at3N]}
  - {id: W2-4S, <<: [*story2, *at4S]}
  - {id: W2-4N, <<: [*story2, *at4N]}
  - {id: W2-A1, <<: [*story2, *atA1]}
  - {id: W2-A2, <<: [*story2, *atA2]}
  - {id: W2-B1, <<: [*story2, *atB1]}
  - {id: W2-B2, <<: [*story2, *atB2]}
  - id: W1-1S
    <<: [*at1S, &story1 {<<: *story3, level: L2, assembly: SW4, holdDown: {name: Rod-C, capacity: 9000 lb, deflection: 0.1 in, offset: 6 in},
                          sillFastener: {name: 5/8 in anchor bolts, lateral: 1488 lb}}]
  - {id: W1-1N, <<: [*story1, *at1N]}
  - {id: W1-2S, <<: [*story1, *at2S]}
  - {id: W1-2N, <<: [*story1, *at2N]}
  - {id: W1-3S, <<: [*story1, *at3S]}
  - {id: W1-3N, <<: [*story1, *at3N]}
  - {id: W1-4S, <<: [*story1, *at4S]}
  - {id: W1-4N, <<: [*story1, *at4N]}
  - {id: W1-A1, <<: [*story1, *atA1]}
  - {id: W1-A2, <<: [*story1, *atA2]}
  - {id: W1-B1, <<: [*story1, *atB1]}
  - {id: W1-B2, <<: [*story1, *atB2]}
