package org.shearline.engine.io.schema;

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
import org.shearline.api.model.SupportLine;
import org.shearline.api.model.SupportWall;

/** The keys of a diaphragm. */
final class DiaphragmKeys {
    private static final int MOST_SPLICES = 200;
    private static final int MOST_WALLS = 50;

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
                    "The apparent shear stiffness that goes with a given design shear.")
            .optional(
                    "layoutCase",
                    Count.upTo(6),
                    DiaphragmSheathing::layoutCase,
                    DiaphragmSheathing.Builder::layoutCase,
                    "The case of panel layout and load direction, 1 to 6, for unblocked panels; 2 to 6 if not given.")
            .optional(
                    "plies",
                    Count.upTo(15),
                    DiaphragmSheathing::plies,
                    DiaphragmSheathing.Builder::plies,
                    "The number of plies in plywood; 3 if not given.")
            .optional(
                    "boardWidth",
                    Amount.SIZE,
                    DiaphragmSheathing::boardWidth,
                    DiaphragmSheathing.Builder::boardWidth,
                    "The nominal width of lumber boards; 6 in if not given.")
            .optional(
                    "G",
                    Factor.SPECIFIC_GRAVITY,
                    DiaphragmSheathing::g,
                    DiaphragmSheathing.Builder::g,
                    "The specific gravity of the framing, in place of a species.")
            .preset(
                    "green",
                    Flag.FLAG,
                    DiaphragmSheathing::green,
                    DiaphragmSheathing.Builder::green,
                    "Whether the moisture content of the framing is above 19% when it is nailed.");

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
            .required("slip", Amount.MOVEMENT, Splice::slip, Splice.Builder::slip, "Its slip in one chord.")
            .optional(
                    "capacity",
                    Amount.CAPACITY,
                    Splice::capacity,
                    Splice.Builder::capacity,
                    "Its axial capacity, at the level of the design method.");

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
                    "The level at which it is given.")
            .optional(
                    "tipLoad",
                    Amount.FORCE,
                    DiaphragmLoad::tipLoad,
                    DiaphragmLoad.Builder::tipLoad,
                    "A force at the free edge of a cantilever, besides the line load.")
            .optional(
                    "rho",
                    Factor.from(1, 1.5),
                    DiaphragmLoad::rho,
                    DiaphragmLoad.Builder::rho,
                    "The redundancy factor, for a seismic load; 1 if not given.");

    private static final Kind<DiaphragmLoads> LOADS = Group.of(DiaphragmLoads::builder, DiaphragmLoads.Builder::build)
            .optional("seismic", LOAD, DiaphragmLoads::seismic, DiaphragmLoads.Builder::seismic, "The seismic load.")
            .optional("wind", LOAD, DiaphragmLoads::wind, DiaphragmLoads.Builder::wind, "The wind load.");

    private static final Kind<SupportWall> WALL = Group.of(SupportWall::builder, SupportWall.Builder::build)
            .required(
                    "x",
                    Amount.DISTANCE,
                    SupportWall::x,
                    SupportWall.Builder::x,
                    "From the near chord to the near end of the wall.")
            .required("length", Amount.LENGTH, SupportWall::length, SupportWall.Builder::length, "Its length.");

    private static final Kind<SupportLine> SUPPORT = Group.of(SupportLine::builder, SupportLine.Builder::build)
            .required(
                    "walls",
                    ListOf.parts(WALL, MOST_WALLS),
                    SupportLine::walls,
                    SupportLine.Builder::walls,
                    "The shear walls, which share the reaction by length.")
            .optional(
                    "collectorCapacity",
                    Amount.CAPACITY,
                    SupportLine::collectorCapacity,
                    SupportLine.Builder::collectorCapacity,
                    "The axial capacity of the collector, splices included, at the level of the design method.");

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
                    "The loads. A diaphragm without any gets its capacity.")
            .optional(
                    "leftSupport",
                    SUPPORT,
                    Diaphragm::leftSupport,
                    Diaphragm.Builder::leftSupport,
                    "The walls under the left support, or under the support of a cantilever.")
            .optional(
                    "rightSupport",
                    SUPPORT,
                    Diaphragm::rightSupport,
                    Diaphragm.Builder::rightSupport,
                    "The walls under the right support of a simple span.");

    private DiaphragmKeys() {}
}
