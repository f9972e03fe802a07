package org.shearline.engine.houses;

/** Something that must be true of every house. */
interface Property {
    /** Tells the trial of each fault that it finds. */
    void tryOn(Trial trial);

    /** A property that skipped most houses would hold for nothing. */
    void assertEnoughWasCompared();
}
