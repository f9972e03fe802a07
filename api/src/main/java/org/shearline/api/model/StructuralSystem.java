package org.shearline.api.model;

/** The seismic force-resisting system. */
public enum StructuralSystem implements Labeled {
    WOOD_PANEL_BEARING_WALL("wood-panel-bearing-wall"),
    OTHER_PANEL_BEARING_WALL("other-panel-bearing-wall"),
    WOOD_PANEL_BUILDING_FRAME("wood-panel-building-frame"),
    OTHER_PANEL_BUILDING_FRAME("other-panel-building-frame");

    private final String label;

    StructuralSystem(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
