package org.shearline.engine.houses;

/** A lateral load, with the factor that brings it to ASD level. */
enum Load {
    SEISMIC("seismic", 0.7),
    WIND("wind", 0.6);

    final String id;
    final double allowableFactor;

    Load(String id, double allowableFactor) {
        this.id = id;
        this.allowableFactor = allowableFactor;
    }
}
