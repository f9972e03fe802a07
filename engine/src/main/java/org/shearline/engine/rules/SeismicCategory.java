package org.shearline.engine.rules;

import org.shearline.api.model.DesignCategory;

/** What is known of the seismic design category: the least and the most severe that it could be. */
public record SeismicCategory(DesignCategory least, DesignCategory most) {
    public static final SeismicCategory UNKNOWN = new SeismicCategory(DesignCategory.A, DesignCategory.F);

    public boolean isSurelyAbove(DesignCategory category) {
        return least.compareTo(category) > 0;
    }

    public boolean mayBeAbove(DesignCategory category) {
        return most.compareTo(category) > 0;
    }
}
