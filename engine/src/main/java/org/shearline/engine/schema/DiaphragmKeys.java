package org.shearline.engine.schema;

import org.shearline.api.model.Chord;
import org.shearline.api.model.DeflectionEquation;
import org.shearline.api.model.Diaphragm;
import org.shearline.api.model.DiaphragmLoad;
import org.shearline.api.model.DiaphragmLoads;
import org.shearline.api.model.DiaphragmSheathing;
import org.shearline.api.model.DiaphragmSupport;
import org.shearline.api.model.LoadLevel;
import org.shearline.api.model.Material;
import org.shearline.api.model.PanelGrade;
import org.shearline.api.model.Splice;

/** The keys of a diaphragm. */
final class DiaphragmKeys {
    private static final int MOST_SPLICES = 200;

    static final Kind<DiaphragmSheathing> SHEATHING = Group.of(
                    DiaphragmSheathing::builder, DiaphragmSheathing.Builder::build)
            .optional(
                    "material",
                    Choice.of(Material.class),
                    DiaphragmSheathing::material,
                    DiaphragmSheathing.Builder::material,
                    "What it is made of.")
            .optional(
                    "grade",
                    Choice.of(PanelGrade.class),
                    DiaphragmSheathing::grade,
                    DiaphragmSheathing.Builder::grade,
                    "The grade, for OSB and plywood.")
            .optional(
                    "thickness",
                    Amount.SIZE,
                    DiaphragmSheathing::thickness,
                    DiaphragmSheathing.Builder::thickness,
                    "The nominal thickness.")
            .optional(
                    "nail",
                    Words.ID,
                    DiaphragmSheathing::nail,
                    DiaphragmSheathing.Builder::nail,
                    "The common nail, such as 8d.")
            .optional(
                    "boundarySpacing",
                    Amount.SPACING,
                    DiaphragmSheathing::boundarySpacing,
                    DiaphragmSheathing.Builder::boundarySpacing,
                    "The nail spacing at boundaries and continuous panel edges.")
            .optional(
                    "edgeSpacing",
                    Amount.SPACING,
                    DiaphragmSheathing::edgeSpacing,
                    DiaphragmSheathing.Builder::edgeSpacing,
                    "The nail spacing at other panel edges.")
            .preset(
                    "blocked",
                    Flag.FLAG,
                    DiaphragmSheathing::blocked,
                    DiaphragmSheathing.Builder::blocked,
                    "Whether every panel edge is on framing or blocking.")
            .optional(
                    "framingWidth",
                    Amount.SIZE,
                    DiaphragmSheathing::framingWidth,
                    DiaphragmSheathing.Builder::framingWidth,
                    "The nominal width of the framing at panel edges: 2 in or 3 in.")
            .optional(
                    "species",
                    Words.ID,
                    DiaphragmSheathing::species,
                    DiaphragmSheathing.Builder::species,
                    "The species group of the framing.")
            .optional(
                    "designShear",
                    AssemblyKeys.DESIGN_SHEAR,
                    DiaphragmSheathing::designShear,
                    DiaphragmSheathing.Builder::designShear,
                    "The unit shear capacity for the design method, in place of a row of the tables.")
            .optional(
                    "Ga",
                    Amount.STIFFNESS,
                    DiaphragmSheathing::ga,
                    DiaphragmSheathing.Builder::ga,
                    "The apparent shear stiffness that goes with a given design shear.");

    static final Kind<Chord> CHORD = Group.of(Chord::builder, Chord.Builder::build)
            .optional("area", Amount.AREA, Chord::area, Chord.Builder::area, "The area of its cross-section.")
            .optional("E", Amount.MODULUS, Chord::e, Chord.Builder::e, "Its modulus of elasticity.")
            .optional(
                    "capacity",
                    Amount.CAPACITY,
                    Chord::capacity,
                    Chord.Builder::capacity,
                    "Its axial capacity, at the level of the design method.");

    private static final Kind<Splice> SPLICE = Group.of(Splice::builder, Splice.Builder::build)
            .required(
                    "x",
                    Amount.DISTANCE,
                    Splice::x,
                    Splice.Builder::x,
                    "From the left support, or from the support of a cantilever.")
            .required("slip", Amount.MOVEMENT, Splice::slip, Splice.Builder::slip, "Its slip in one chord.");

    private static final Kind<DiaphragmLoad> LOAD = Group.of(DiaphragmLoad::builder, DiaphragmLoad.Builder::build)
            .required(
                    "lineLoad",
                    Amount.LINE_LOAD,
                    DiaphragmLoad::lineLoad,
                    DiaphragmLoad.Builder::lineLoad,
                    "The load on each unit of span.")
            .required(
                    "level",
                    Choice.of(LoadLevel.class),
                    DiaphragmLoad::level,
                    DiaphragmLoad.Builder::level,
                    "The level at which it is given.");

    private static final Kind<DiaphragmLoads> LOADS = Group.of(DiaphragmLoads::builder, DiaphragmLoads.Builder::build)
            .optional("seismic", LOAD, DiaphragmLoads::seismic, DiaphragmLoads.Builder::seismic, "The seismic load.")
            .optional("wind", LOAD, DiaphragmLoads::wind, DiaphragmLoads.Builder::wind, "The wind load.");

    static final Kind<Diaphragm> DIAPHRAGM = Group.of(Diaphragm::builder, Diaphragm.Builder::build)
            .required(
                    "id",
                    Words.ID,
                    Diaphragm::id,
                    Diaphragm.Builder::id,
                    "Its mark, which starts the id of each of its values.")
            .required(
                    "support",
                    Choice.of(DiaphragmSupport.class),
                    Diaphragm::support,
                    Diaphragm.Builder::support,
                    "How it spans.")
            .required("span", Amount.LENGTH, Diaphragm::span, Diaphragm.Builder::span, "Its length across the load.")
            .required("depth", Amount.LENGTH, Diaphragm::depth, Diaphragm.Builder::depth, "Its width along the load.")
            .required("sheathing", SHEATHING, Diaphragm::sheathing, Diaphragm.Builder::sheathing, "Its sheathing.")
            .optional("chord", CHORD, Diaphragm::chord, Diaphragm.Builder::chord, "Its chords.")
            .preset(
                    "splices",
                    ListOf.parts(SPLICE, MOST_SPLICES),
                    Diaphragm::splices,
                    Diaphragm.Builder::splices,
                    "The splices, each of which stands in both chords.")
            .optional(
                    "deflectionEquation",
                    Choice.of(DeflectionEquation.class),
                    Diaphragm::deflectionEquation,
                    Diaphragm.Builder::deflectionEquation,
                    "The deflection equation. Giving one makes missing stiffness data an error.")
            .preset(
                    "loads",
                    LOADS,
                    Diaphragm::loads,
                    Diaphragm.Builder::loads,
                    "The loads. A diaphragm without any gets its capacity.");

    private DiaphragmKeys() {}
}
