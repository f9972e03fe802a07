package org.shearline.engine.houses;

import java.util.List;

/** A building to be calculated. The seed is that of the random house that it is, or was made from. */
record House(long seed, Basis basis, Roof roof, List<Level> levels, List<Wall> walls) {
    static final String GARAGE = "G";

    /** Where the level forces come from. */
    enum Loading {
        /** Both loads are given on every level. */
        GIVEN,
        /** The earthquake is calculated from the weights on the decks alone, and the wind is given. */
        DECK_WEIGHTS,
        /** Both are calculated, with the outer walls, the roof and snow. */
        CALCULATED
    }

    /** The loads and the factors on them. */
    record Basis(Loading loading, boolean allowableStress, double rho, boolean dwelling, double snow) {}

    /** The shape of the roof. */
    enum Form {
        FLAT,
        GABLE,
        HIP
    }

    /** The roof over the top level. Only a flat one has a parapet, and only a gable a choice of ridge. */
    record Roof(Form form, double slope, Axis ridge, double parapet) {}

    House with(List<Level> otherLevels, List<Wall> otherWalls) {
        return new House(seed, basis, roof, otherLevels, otherWalls);
    }

    Level level(String id) {
        return levels.stream()
                .filter(level -> level.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** A garage's roof is not a story. */
    long stories() {
        return levels.stream().filter(level -> !level.id().equals(GARAGE)).count();
    }

    /** What brings a force at strength level to the level of the design method. */
    double methodFactor(Load load) {
        return basis.allowableStress ? load.allowableFactor : 1;
    }

    /** The same, with the redundancy factor that walls take. */
    double wallFactor(Load load) {
        return methodFactor(load) * (load == Load.SEISMIC ? basis.rho : 1);
    }
}
