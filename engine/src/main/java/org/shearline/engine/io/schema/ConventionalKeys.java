package org.shearline.engine.io.schema;

import org.shearline.api.model.BracedLine;
import org.shearline.api.model.BracedPanel;
import org.shearline.api.model.BracedStory;
import org.shearline.api.model.Bracing;
import org.shearline.api.model.Conventional;
import org.shearline.api.model.FloorOpening;
import org.shearline.api.model.FloorStep;
import org.shearline.api.model.LineOpening;
import org.shearline.api.model.OffsetFraming;

/** The keys of conventional construction. */
final class ConventionalKeys {
    private static final int MOST_STORIES = 10;
    private static final int MOST_PARTS = 60;

    private static final Kind<BracedPanel> PANEL = Group.of(BracedPanel::builder, BracedPanel.Builder::build)
            .required(
                    "x",
                    Amount.DISTANCE,
                    BracedPanel::x,
                    BracedPanel.Builder::x,
                    "From the line's start to its near edge.")
            .required(
                    "length",
                    Amount.LENGTH,
                    BracedPanel::length,
                    BracedPanel.Builder::length,
                    "Its length along the line.");

    private static final Kind<LineOpening> LINE_OPENING = Group.of(LineOpening::builder, LineOpening.Builder::build)
            .required(
                    "x",
                    Amount.DISTANCE,
                    LineOpening::x,
                    LineOpening.Builder::x,
                    "From the line's start to its near edge.")
            .required(
                    "width", Amount.LENGTH, LineOpening::width, LineOpening.Builder::width, "Its width along the line.")
            .optional(
                    "header",
                    Words.ID,
                    LineOpening::header,
                    LineOpening.Builder::header,
                    "The nominal size of its header, such as 4x12.");

    private static final Kind<BracedLine> LINE = Group.of(BracedLine::builder, BracedLine.Builder::build)
            .required("id", Words.ID, BracedLine::id, BracedLine.Builder::id, "Its mark within the story.")
            .required("from", PlanPlace.PLACE, BracedLine::from, BracedLine.Builder::from, "Its start in plan.")
            .required("to", PlanPlace.PLACE, BracedLine::to, BracedLine.Builder::to, "Its end in plan.")
            .optional(
                    "bracing",
                    Choice.of(Bracing.class),
                    BracedLine::bracing,
                    BracedLine.Builder::bracing,
                    "What its panels are sheathed with.")
            .optional(
                    "panels",
                    ListOf.parts(PANEL, MOST_PARTS),
                    BracedLine::panels,
                    BracedLine.Builder::panels,
                    "Its braced panels.")
            .optional(
                    "openings",
                    ListOf.parts(LINE_OPENING, MOST_PARTS),
                    BracedLine::openings,
                    BracedLine.Builder::openings,
                    "Its doors and windows, which matter under the panels of the story above.");

    private static final Kind<FloorOpening> FLOOR_OPENING = Group.of(FloorOpening::builder, FloorOpening.Builder::build)
            .required(
                    "outline",
                    ListOf.parts(PlanPlace.PLACE, MOST_PARTS),
                    FloorOpening::outline,
                    FloorOpening.Builder::outline,
                    "Its corners, in order.");

    private static final Kind<OffsetFraming> OFFSET_FRAMING = Group.of(
                    OffsetFraming::builder, OffsetFraming.Builder::build)
            .optional(
                    "joistDepth",
                    Amount.SIZE,
                    OffsetFraming::joistDepth,
                    OffsetFraming.Builder::joistDepth,
                    "Their nominal depth, such as 10 in for a 2x10.")
            .optional(
                    "joistSpacing",
                    Amount.SPACING,
                    OffsetFraming::joistSpacing,
                    OffsetFraming.Builder::joistSpacing,
                    "Their spacing.")
            .optional(
                    "backSpan",
                    Amount.LENGTH,
                    OffsetFraming::backSpan,
                    OffsetFraming.Builder::backSpan,
                    "The span behind a cantilever.")
            .optional(
                    "doubledJoists",
                    Flag.FLAG,
                    OffsetFraming::doubledJoists,
                    OffsetFraming.Builder::doubledJoists,
                    "Whether they are doubled under the ends of braced panels.")
            .optional(
                    "continuousRim",
                    Flag.FLAG,
                    OffsetFraming::continuousRim,
                    OffsetFraming.Builder::continuousRim,
                    "Whether a continuous or tied rim joist joins a cantilever's ends.")
            .optional(
                    "uniformLoads",
                    Flag.FLAG,
                    OffsetFraming::uniformLoads,
                    OffsetFraming.Builder::uniformLoads,
                    "Whether they carry no more than the uniform load of one story of wall and a roof.")
            .optional(
                    "headerSpan",
                    Amount.DISTANCE,
                    OffsetFraming::headerSpan,
                    OffsetFraming.Builder::headerSpan,
                    "The longest header that bears on them; 0 ft for none.");

    private static final Kind<BracedStory> STORY = Group.of(BracedStory::builder, BracedStory.Builder::build)
            .required("id", Words.ID, BracedStory::id, BracedStory.Builder::id, "Its mark, which has no dot.")
            .optional(
                    "height",
                    Amount.LENGTH,
                    BracedStory::height,
                    BracedStory.Builder::height,
                    "The height of its studs.")
            .required(
                    "outline",
                    ListOf.parts(PlanPlace.PLACE, MOST_PARTS),
                    BracedStory::outline,
                    BracedStory.Builder::outline,
                    "The corners, in order, of the floor or roof that it holds up, with eaves and porches.")
            .optional(
                    "openings",
                    ListOf.parts(FLOOR_OPENING, MOST_PARTS),
                    BracedStory::openings,
                    BracedStory.Builder::openings,
                    "The openings in that floor or roof; [] for none.")
            .required(
                    "lines",
                    ListOf.parts(LINE, MOST_PARTS),
                    BracedStory::lines,
                    BracedStory.Builder::lines,
                    "Its braced wall lines.")
            .optional(
                    "offsetFraming",
                    OFFSET_FRAMING,
                    BracedStory::offsetFraming,
                    BracedStory.Builder::offsetFraming,
                    "The joists under it, where its exterior panels are out of plane with what is below.");

    private static final Kind<FloorStep> FLOOR_STEP = Group.of(FloorStep::builder, FloorStep.Builder::build)
            .required(
                    "height",
                    Amount.DISTANCE,
                    FloorStep::height,
                    FloorStep.Builder::height,
                    "The height of the step; 0 ft for none.")
            .optional(
                    "joistDepth",
                    Amount.SIZE,
                    FloorStep::joistDepth,
                    FloorStep.Builder::joistDepth,
                    "The actual depth of the joists.")
            .optional(
                    "tied",
                    Flag.FLAG,
                    FloorStep::tied,
                    FloorStep.Builder::tied,
                    "Whether the joists of the two levels are lapped or tied together.")
            .optional(
                    "onFoundation",
                    Flag.FLAG,
                    FloorStep::onFoundation,
                    FloorStep.Builder::onFoundation,
                    "Whether the framing on both sides bears directly on the foundation.");

    static final Kind<Conventional> CONVENTIONAL = Group.of(Conventional::builder, Conventional.Builder::build)
            .required(
                    "stories",
                    ListOf.parts(STORY, MOST_STORIES),
                    Conventional::stories,
                    Conventional.Builder::stories,
                    "Its stories, from the lowest up.")
            .optional(
                    "dwelling",
                    Flag.FLAG,
                    Conventional::dwelling,
                    Conventional.Builder::dwelling,
                    "Whether it is a detached one- or two-family dwelling.")
            .optional(
                    "masonryWalls",
                    Flag.FLAG,
                    Conventional::masonryWalls,
                    Conventional.Builder::masonryWalls,
                    "Whether it has concrete or masonry walls above the basement, other than veneer.")
            .optional(
                    "crippleWallHeight",
                    Amount.DISTANCE,
                    Conventional::crippleWallHeight,
                    Conventional.Builder::crippleWallHeight,
                    "The height of its tallest cripple wall; 0 ft for none.")
            .optional(
                    "foundationOffset",
                    Amount.DISTANCE,
                    Conventional::foundationOffset,
                    Conventional.Builder::foundationOffset,
                    "How far the lowest story's exterior panels are out of plane with the foundation; 0 ft for none.")
            .optional(
                    "overFoundationOpening",
                    Flag.FLAG,
                    Conventional::overFoundationOpening,
                    Conventional.Builder::overFoundationOpening,
                    "Whether a panel of the lowest story ends over an opening in a foundation or cripple wall.")
            .optional(
                    "wallHeightVariation",
                    Amount.DISTANCE,
                    Conventional::wallHeightVariation,
                    Conventional.Builder::wallHeightVariation,
                    "The greatest difference in height between the braced walls that run from the foundation to a floor.")
            .optional(
                    "floorStep",
                    FLOOR_STEP,
                    Conventional::floorStep,
                    Conventional.Builder::floorStep,
                    "The greatest vertical offset within a floor.")
            .optional(
                    "blockedDiaphragms",
                    Flag.FLAG,
                    Conventional::blockedDiaphragms,
                    Conventional.Builder::blockedDiaphragms,
                    "Whether its floors and roof are blocked, as category E needs.")
            .optional(
                    "panelsOnFraming",
                    Flag.FLAG,
                    Conventional::panelsOnFraming,
                    Conventional.Builder::panelsOnFraming,
                    "Whether structural panels lie directly on the framing, as category E needs.");

    private ConventionalKeys() {}
}
