package org.shearline.engine.io.spreadsheet;

import java.util.Map;

/** A list of a model that a spreadsheet can give, and the words that its headings may use for keys. */
public enum Listing {
    /** A wall schedule. */
    WALLS(
            "walls",
            "id",
            "Wall, Type, Length, Height and Assembly",
            Map.ofEntries(
                    Map.entry("wall", "id"),
                    Map.entry("wall id", "id"),
                    Map.entry("mark", "id"),
                    Map.entry("notes", "note"),
                    Map.entry("remarks", "note"),
                    Map.entry("x", "at 1"),
                    Map.entry("y", "at 2"),
                    Map.entry("hold-down", "holdDown name"),
                    Map.entry("end post", "endPost size"),
                    Map.entry("sill fastener", "sillFastener name"),
                    Map.entry("rim fastener", "rimFastener name"),
                    Map.entry("rests on", "restsOn wall"),
                    Map.entry("floor depth", "restsOn floorDepth"),
                    Map.entry("dead load", "dead"),
                    Map.entry("live load", "live"),
                    Map.entry("snow load", "snow"))),

    /** A catalog of hold-downs. */
    CATALOG(
            "holdDownCatalog",
            "name",
            "Name, Capacity and Deflection",
            Map.of("hold-down", "name", "model", "name", "mark", "name", "allowable load", "allowable"));

    private final String key;
    private final String mark;
    private final String usualHeadings;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, String> synonyms;

    Listing(String key, String mark, String usualHeadings, Map<String, String> synonyms) {
        this.key = key;
        this.mark = mark;
        this.usualHeadings = usualHeadings;
        this.synonyms = synonyms;
    }

    /** The model's key for the list. */
    public String key() {
        return key;
    }

    /** The key that names a row. */
    String mark() {
        return mark;
    }

    String usualHeadings() {
        return usualHeadings;
    }

    Map<String, String> synonyms() {
        return synonyms;
    }
}
