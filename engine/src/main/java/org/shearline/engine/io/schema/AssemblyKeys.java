package org.shearline.engine.io.schema;

import org.shearline.api.model.Assembly;
import org.shearline.api.model.DesignShear;
import org.shearline.api.model.Face;
import org.shearline.api.model.Framing;
import org.shearline.api.model.Material;
import org.shearline.api.model.PanelGrade;

/** The keys of a wall construction. */
final class AssemblyKeys {
    private static final Kind<Framing> FRAMING = Group.of(Framing::builder, Framing.Builder::build)
            .optional(
                    "species",
                    Words.TEXT,
                    Framing::species,
                    Framing.Builder::species,
                    "The species group, by name or by a short form such as DF-L.")
            .optional(
                    "G",
                    Factor.SPECIFIC_GRAVITY,
                    Framing::g,
                    Framing.Builder::g,
                    "The specific gravity, in place of a species.")
            .required(
                    "studSpacing",
                    Amount.SPACING,
                    Framing::studSpacing,
                    Framing.Builder::studSpacing,
                    "The stud spacing.")
            .preset(
                    "green",
                    Flag.FLAG,
                    Framing::green,
                    Framing.Builder::green,
                    "Whether the moisture content is above 19% when the wall is built.");

    private static final Kind<Face> FACE = Group.of(Face::builder, Face.Builder::build)
            .required(
                    "material",
                    Choice.of(Material.class),
                    Face::material,
                    Face.Builder::material,
                    "What the sheathing is made of.")
            .optional(
                    "grade",
                    Choice.of(PanelGrade.class),
                    Face::grade,
                    Face.Builder::grade,
                    "The grade, for OSB and plywood.")
            .optional(
                    "thickness",
                    Amount.SIZE,
                    Face::thickness,
                    Face.Builder::thickness,
                    "The nominal thickness, for all but lumber.")
            .optional(
                    "nail",
                    Words.TEXT,
                    Face::nail,
                    Face.Builder::nail,
                    "The fastener, such as 8d, 5d cooler or No. 6 screw.")
            .optional(
                    "edgeSpacing",
                    Amount.SPACING,
                    Face::edgeSpacing,
                    Face.Builder::edgeSpacing,
                    "The fastener spacing at panel edges, for all but lumber.")
            .optional(
                    "fieldSpacing",
                    Amount.SPACING,
                    Face::fieldSpacing,
                    Face.Builder::fieldSpacing,
                    "The fastener spacing at intermediate studs.")
            .preset(
                    "blocked",
                    Flag.FLAG,
                    Face::blocked,
                    Face.Builder::blocked,
                    "Whether every panel edge is on framing or blocking.")
            .preset(
                    "acrossStuds",
                    Flag.FLAG,
                    Face::acrossStuds,
                    Face.Builder::acrossStuds,
                    "Whether the long side of the panels crosses the studs.")
            .preset(
                    "overGypsum",
                    Flag.FLAG,
                    Face::overGypsum,
                    Face.Builder::overGypsum,
                    "Whether the panels are applied over gypsum board.")
            .preset(
                    "adhesive",
                    Flag.FLAG,
                    Face::adhesive,
                    Face.Builder::adhesive,
                    "Whether the sheathing is also glued.")
            .optional(
                    "plies",
                    Count.upTo(15),
                    Face::plies,
                    Face.Builder::plies,
                    "The number of plies in plywood; 3 if not given.")
            .optional(
                    "boardWidth",
                    Amount.SIZE,
                    Face::boardWidth,
                    Face.Builder::boardWidth,
                    "The nominal width of lumber boards; 6 in if not given.");

    private static final Kind<DesignShear> SHEAR_BY_LOAD = Group.of(DesignShear::builder, DesignShear.Builder::build)
            .optional(
                    "seismic",
                    Amount.UNIT_SHEAR,
                    DesignShear::seismic,
                    DesignShear.Builder::seismic,
                    "The capacity under seismic load.")
            .optional(
                    "wind",
                    Amount.UNIT_SHEAR,
                    DesignShear::wind,
                    DesignShear.Builder::wind,
                    "The capacity under wind load.");

    static final Kind<DesignShear> DESIGN_SHEAR = new Shorthand<>(
            SHEAR_BY_LOAD,
            Amount.UNIT_SHEAR,
            DesignShear::of,
            shear -> shear.seismic().filter(one -> shear.equals(DesignShear.of(one))));

    static final Kind<Assembly> ASSEMBLY = Group.of(() -> Assembly.builder().id(""), Assembly.Builder::build)
            .optional("framing", FRAMING, Assembly::framing, Assembly.Builder::framing, "The studs and plates.")
            .preset(
                    "faces",
                    ListOf.parts(FACE, 2),
                    Assembly::faces,
                    Assembly.Builder::faces,
                    "The sheathing on one or both faces.")
            .optional(
                    "designShear",
                    DESIGN_SHEAR,
                    Assembly::designShear,
                    Assembly.Builder::designShear,
                    "In place of faces, a unit shear capacity that is already factored for the method.")
            .optional(
                    "Ga",
                    Amount.STIFFNESS,
                    Assembly::ga,
                    Assembly.Builder::ga,
                    "The apparent shear stiffness that goes with a given design shear.");

    private AssemblyKeys() {}
}
