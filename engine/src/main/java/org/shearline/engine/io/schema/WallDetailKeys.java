package org.shearline.engine.io.schema;

import org.shearline.api.model.JointStrap;
import org.shearline.api.model.PlateJoint;
import org.shearline.api.model.Reinforcement;
import org.shearline.api.model.SheathingUplift;
import org.shearline.api.model.SpeciesGroup;
import org.shearline.api.model.StudJoint;
import org.shearline.api.model.StudNailing;
import org.shearline.api.model.WallDetails;
import org.shearline.api.model.WallPlate;

/** The keys of the details that the CWC guide tabulates. */
final class WallDetailKeys {
    private static final int MOST = 1000;

    private static final Kind<SheathingUplift> UPLIFT = Group.of(
                    SheathingUplift::builder, SheathingUplift.Builder::build)
            .required(
                    "id",
                    Words.ID,
                    SheathingUplift::id,
                    SheathingUplift.Builder::id,
                    "Its name, which starts the id of each of its values.")
            .required(
                    "uplift",
                    Amount.LINE_LOAD,
                    SheathingUplift::uplift,
                    SheathingUplift.Builder::uplift,
                    "The factored uplift along the wall.")
            .required(
                    "nailLength",
                    Amount.SIZE,
                    SheathingUplift::nailLength,
                    SheathingUplift.Builder::nailLength,
                    "The length of the common nails: 2, 2.5 or 3 in.")
            .required(
                    "nailSpacing",
                    Amount.SPACING,
                    SheathingUplift::nailSpacing,
                    SheathingUplift.Builder::nailSpacing,
                    "The spacing of the nails in the rim joist; at most 150 mm.")
            .required(
                    "species",
                    Choice.of(SpeciesGroup.class),
                    SheathingUplift::species,
                    SheathingUplift.Builder::species,
                    "The species group of the lumber.")
            .optional(
                    "overlap",
                    Amount.MOVEMENT,
                    SheathingUplift::overlap,
                    SheathingUplift.Builder::overlap,
                    "How far each story's sheathing laps the rim joist or blocking.")
            .optional(
                    "gap",
                    Amount.MOVEMENT,
                    SheathingUplift::gap,
                    SheathingUplift.Builder::gap,
                    "The gap between the upper and lower panels.")
            .optional(
                    "rimThickness",
                    Amount.SIZE,
                    SheathingUplift::rimThickness,
                    SheathingUplift.Builder::rimThickness,
                    "The thickness of the lumber rim joist.");

    private static final Kind<StudJoint> STUD = Group.of(StudJoint::builder, StudJoint.Builder::build)
            .required(
                    "id",
                    Words.ID,
                    StudJoint::id,
                    StudJoint.Builder::id,
                    "Its name, which starts the id of each of its values.")
            .optional(
                    "windLoad",
                    Amount.LINE_LOAD,
                    StudJoint::windLoad,
                    StudJoint.Builder::windLoad,
                    "The factored wind load along the plate, from half the wall's height.")
            .optional(
                    "windPressure",
                    Amount.AREA_LOAD,
                    StudJoint::windPressure,
                    StudJoint.Builder::windPressure,
                    "The factored wind pressure on the wall's face, in place of windLoad.")
            .optional(
                    "wallHeight",
                    Amount.LENGTH,
                    StudJoint::wallHeight,
                    StudJoint.Builder::wallHeight,
                    "The wall's height, which goes with windPressure.")
            .required(
                    "studSpacing",
                    Amount.SPACING,
                    StudJoint::studSpacing,
                    StudJoint.Builder::studSpacing,
                    "The spacing of the studs.")
            .required(
                    "nailing",
                    Choice.of(StudNailing.class),
                    StudJoint::nailing,
                    StudJoint.Builder::nailing,
                    "Four toe-nails, or two nails through the plate.")
            .required(
                    "nailLength",
                    Amount.SIZE,
                    StudJoint::nailLength,
                    StudJoint.Builder::nailLength,
                    "The length of the common nails: 3.25, 3.5 or 4 in.")
            .required(
                    "species",
                    Choice.of(SpeciesGroup.class),
                    StudJoint::species,
                    StudJoint.Builder::species,
                    "The species group of the lumber.")
            .optional(
                    "plateWidth",
                    Amount.SIZE,
                    StudJoint::plateWidth,
                    StudJoint.Builder::plateWidth,
                    "The actual width of the top plate.");

    private static final Kind<JointStrap> STRAP = Group.of(JointStrap::builder, JointStrap.Builder::build)
            .required("width", Amount.SIZE, JointStrap::width, JointStrap.Builder::width, "Its width.")
            .required(
                    "thickness",
                    Amount.SIZE,
                    JointStrap::thickness,
                    JointStrap.Builder::thickness,
                    "The thickness of its steel.")
            .required(
                    "spacing",
                    Amount.SPACING,
                    JointStrap::spacing,
                    JointStrap.Builder::spacing,
                    "The spacing of the straps along the wall.")
            .required(
                    "nails",
                    Count.upTo(100),
                    JointStrap::nails,
                    JointStrap.Builder::nails,
                    "The number of nails at each end.")
            .required(
                    "nailDiameter",
                    Amount.SIZE,
                    JointStrap::nailDiameter,
                    JointStrap.Builder::nailDiameter,
                    "The diameter of those nails.");

    private static final Kind<PlateJoint> PLATE = Group.of(PlateJoint::builder, PlateJoint.Builder::build)
            .required(
                    "id",
                    Words.ID,
                    PlateJoint::id,
                    PlateJoint.Builder::id,
                    "Its name, which starts the id of each of its values.")
            .required(
                    "plate",
                    Choice.of(WallPlate.class),
                    PlateJoint::plate,
                    PlateJoint.Builder::plate,
                    "The plate that meets the floor framing: bottom for Detail A, top for Detail B.")
            .optional(
                    "nailSpacing",
                    Amount.SPACING,
                    PlateJoint::nailSpacing,
                    PlateJoint.Builder::nailSpacing,
                    "The spacing of the bottom plate's nails, or of the toe-nails in the top plate, counting those of added blocking.")
            .optional(
                    "nailLength",
                    Amount.SIZE,
                    PlateJoint::nailLength,
                    PlateJoint.Builder::nailLength,
                    "The length of the toe-nails in the top plate.")
            .optional(
                    "reinforcement",
                    Choice.of(Reinforcement.class),
                    PlateJoint::reinforcement,
                    PlateJoint.Builder::reinforcement,
                    "What makes up for the nailing: sheathing or strap at the bottom; strap, blocking or connector at the top.")
            .optional(
                    "gap",
                    Amount.MOVEMENT,
                    PlateJoint::gap,
                    PlateJoint.Builder::gap,
                    "The gap for shrinkage, where sheathing reinforces the joint.")
            .optional(
                    "strap",
                    STRAP,
                    PlateJoint::strap,
                    PlateJoint.Builder::strap,
                    "The steel straps, where they reinforce the joint.");

    static final Kind<WallDetails> DETAILS = Group.of(WallDetails::builder, WallDetails.Builder::build)
            .preset(
                    "sheathingUplift",
                    ListOf.elements("detail", UPLIFT, SheathingUplift::id, MOST),
                    WallDetails::sheathingUplift,
                    WallDetails.Builder::sheathingUplift,
                    "Wall sheathing that carries uplift across a floor.")
            .preset(
                    "studJoints",
                    ListOf.elements("detail", STUD, StudJoint::id, MOST),
                    WallDetails::studJoints,
                    WallDetails.Builder::studJoints,
                    "Joints of studs to plates, under wind on the face of a wall.")
            .preset(
                    "plateJoints",
                    ListOf.elements("detail", PLATE, PlateJoint::id, MOST),
                    WallDetails::plateJoints,
                    WallDetails.Builder::plateJoints,
                    "Joints of exterior braced walls to the floor framing.");

    private WallDetailKeys() {}
}
