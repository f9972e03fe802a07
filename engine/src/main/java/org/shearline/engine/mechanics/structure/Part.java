package org.shearline.engine.mechanics.structure;

/** A body that can hand a force to another. */
public sealed interface Part permits Pier, Run, Bay {
    /** How the report calls it, such as "line A". */
    String name();
}
