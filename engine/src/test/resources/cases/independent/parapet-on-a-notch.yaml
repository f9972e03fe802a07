# Where a notch parts the deck, one part takes the windward parapet's 1.5 q and the other the leeward's 1.0 q.
# Computed by a script that shares nothing with the engine.
# expect roof.wind.lineA.run1.shear = 5652.3 lb +- 0.1%
format: 1
basis: {standard: SDPWS-2021, method: ASD, loads: ASCE7-16}
site: {windSpeed: 120 mph, exposure: C}
assemblies: {SW: {designShear: 600 plf}}
building:
  roof: {shape: flat, parapet: 4 ft}
  levels:
    - {id: roof, elevation: 10 ft, outline: [[0 ft, 0 ft], [16 ft, 0 ft], [16 ft, 4 ft], [24 ft, 4 ft], [24 ft, 0 ft], [40 ft, 0 ft], [40 ft, 40 ft], [0 ft, 40 ft]]}
walls:
  - {id: A1, level: roof, type: segmented, at: [2 ft, 0 ft], angle: 0 deg, length: 12 ft, height: 10 ft, assembly: SW}
  - {id: A2, level: roof, type: segmented, at: [26 ft, 0 ft], angle: 0 deg, length: 12 ft, height: 10 ft, assembly: SW}
  - {id: B, level: roof, type: segmented, at: [8 ft, 40 ft], angle: 0 deg, length: 24 ft, height: 10 ft, assembly: SW}
  - {id: W1, level: roof, type: segmented, at: [0 ft, 8 ft], angle: 90 deg, length: 24 ft, height: 10 ft, assembly: SW}
  - {id: W2, level: roof, type: segmented, at: [40 ft, 8 ft], angle: 90 deg, length: 24 ft, height: 10 ft, assembly: SW}
