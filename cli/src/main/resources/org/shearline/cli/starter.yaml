# A Shearline model of one wall. Change the values, then run:
#   shearline check FILE     the results, as a short table
#   shearline report FILE    the calculation report, as a PDF
# Every dimension has a unit, in any mix: 16 ft, 6'-8", 15/32 in, 2.4 m, 2250 lb, 10 kN.
format: 1

project:
  name: Project name
  # number: 26-001
  # firm: Firm name
  # designer: Designer
  # date: 2026-03-14

basis:
  standard: SDPWS-2021    # or SDPWS-2015, NEHRP-2000
  method: ASD             # or LRFD
  units: US               # or SI, for the results

# site: {SDS: 1.0}        # needed where a wall has both dead and seismic load

assemblies:
  SW1:                    # walls name their assembly
    framing: {species: DF-L, studSpacing: 16 in}
    faces:
      - {material: OSB, grade: sheathing, thickness: 15/32 in, nail: 8d, edgeSpacing: 6 in}

walls:
  - id: W1
    type: perforated      # or segmented, force-transfer
    length: 16 ft
    height: 8 ft
    assembly: SW1
    openings:             # x is from the wall's left end; a door has sill: 0 ft
      - {x: 4 ft, width: 8 ft, sill: 3 ft, height: 4 ft}
    loads:
      seismic: {shear: 2000 lb, level: strength}    # or level: ASD
      # wind: {shear: 2500 lb, level: strength}
      # dead: 150 plf
    # Without these, the report lists their checks as not checked.
    # endPost: {size: 2x4, plies: 2, species: DF-L, grade: No. 2}
    # holdDown: {capacity: 3000 lb, deflection: 0.1 in}
    # sillFastener: {lateral: 1000 lb}
