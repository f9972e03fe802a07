package org.shearline.engine.io.schema;

import org.shearline.api.model.Acceptance;
import org.shearline.api.model.ComponentKind;
import org.shearline.api.model.ComponentRole;
import org.shearline.api.model.Evaluation;
import org.shearline.api.model.PanelNailing;
import org.shearline.api.model.Performance;
import org.shearline.api.model.Staple;

/** The keys of an evaluation. */
final class EvaluationKeys {
    private static final Kind<Staple> STAPLE = Group.of(Staple::builder, Staple.Builder::build)
            .required(
                    "replaces",
                    Words.ID,
                    Staple::replaces,
                    Staple.Builder::replaces,
                    "The common nail that it stands for.")
            .optional("gauge", Count.upTo(30), Staple::gauge, Staple.Builder::gauge, "The gauge of its wire.")
            .optional(
                    "crownWidth",
                    Amount.SIZE,
                    Staple::crownWidth,
                    Staple.Builder::crownWidth,
                    "The width of its crown.")
            .optional(
                    "penetration",
                    Amount.SIZE,
                    Staple::penetration,
                    Staple.Builder::penetration,
                    "How far it enters the framing.");

    private static final Kind<PanelNailing> NAILING = Group.of(PanelNailing::builder, PanelNailing.Builder::build)
            .optional(
                    "edgeSpacing",
                    Amount.SPACING,
                    PanelNailing::edgeSpacing,
                    PanelNailing.Builder::edgeSpacing,
                    "The spacing of fasteners along supported panel edges.")
            .optional(
                    "fieldSpacing",
                    Amount.SPACING,
                    PanelNailing::fieldSpacing,
                    PanelNailing.Builder::fieldSpacing,
                    "The spacing of fasteners along intermediate supports.")
            .optional(
                    "edgeDistance",
                    Amount.SIZE,
                    PanelNailing::edgeDistance,
                    PanelNailing.Builder::edgeDistance,
                    "From a fastener to the panel's edge.")
            .optional(
                    "framingWidth",
                    Amount.SIZE,
                    PanelNailing::framingWidth,
                    PanelNailing.Builder::framingWidth,
                    "The nominal width of the framing.")
            .optional(
                    "panelWidth",
                    Amount.LENGTH,
                    PanelNailing::panelWidth,
                    PanelNailing.Builder::panelWidth,
                    "The width of the narrowest unblocked panel.")
            .optional(
                    "staple",
                    STAPLE,
                    PanelNailing::staple,
                    PanelNailing.Builder::staple,
                    "The staple, if staples are used.");

    static final Kind<Evaluation> EVALUATION = Group.of(Evaluation::builder, Evaluation.Builder::build)
            .required(
                    "id",
                    Words.ID,
                    Evaluation::id,
                    Evaluation.Builder::id,
                    "Its mark, which starts the id of each of its values.")
            .required(
                    "component",
                    Choice.of(ComponentKind.class),
                    Evaluation::component,
                    Evaluation.Builder::component,
                    "What it is.")
            .optional(
                    "type",
                    Words.ID,
                    Evaluation::type,
                    Evaluation.Builder::type,
                    "Its row of Table 7-26, such as structural panel.")
            .optional("height", Amount.LENGTH, Evaluation::height, Evaluation.Builder::height, "A wall's height.")
            .optional(
                    "length",
                    Amount.LENGTH,
                    Evaluation::length,
                    Evaluation.Builder::length,
                    "A wall's length, or a diaphragm's span.")
            .optional(
                    "width",
                    Amount.LENGTH,
                    Evaluation::width,
                    Evaluation.Builder::width,
                    "A diaphragm's width, along the load.")
            .preset(
                    "acceptance",
                    Choice.of(Acceptance.class),
                    Evaluation::acceptance,
                    Evaluation.Builder::acceptance,
                    "How its demand is judged.")
            .optional(
                    "role",
                    Choice.of(ComponentRole.class),
                    Evaluation::role,
                    Evaluation.Builder::role,
                    "Whether it is counted on to resist the earthquake.")
            .optional(
                    "performance",
                    Choice.of(Performance.class),
                    Evaluation::performance,
                    Evaluation.Builder::performance,
                    "The performance level. A deformation-controlled action needs one.")
            .optional(
                    "expectedStrength",
                    AnyAmount.ANY_AMOUNT,
                    Evaluation::expectedStrength,
                    Evaluation.Builder::expectedStrength,
                    "The strength for a deformation-controlled action.")
            .optional(
                    "lowerBoundStrength",
                    AnyAmount.ANY_AMOUNT,
                    Evaluation::lowerBoundStrength,
                    Evaluation.Builder::lowerBoundStrength,
                    "The strength for a force-controlled action.")
            .optional(
                    "nominalStrength",
                    AnyAmount.ANY_AMOUNT,
                    Evaluation::nominalStrength,
                    Evaluation.Builder::nominalStrength,
                    "The strength without a resistance factor, in place of another strength.")
            .optional(
                    "allowableStrength",
                    AnyAmount.ANY_AMOUNT,
                    Evaluation::allowableStrength,
                    Evaluation.Builder::allowableStrength,
                    "A diaphragm's allowable shear with its one-third increase, for the design strength.")
            .optional(
                    "demand",
                    AnyAmount.ANY_AMOUNT,
                    Evaluation::demand,
                    Evaluation.Builder::demand,
                    "The whole action, in place of its seismic and gravity parts.")
            .optional(
                    "seismicDemand",
                    AnyAmount.ANY_AMOUNT,
                    Evaluation::seismicDemand,
                    Evaluation.Builder::seismicDemand,
                    "The action of the earthquake alone.")
            .optional(
                    "gravityDemand",
                    AnyAmount.ANY_AMOUNT,
                    Evaluation::gravityDemand,
                    Evaluation.Builder::gravityDemand,
                    "The action of gravity that adds to the seismic one.")
            .optional(
                    "C1",
                    Factor.from(1, 10),
                    Evaluation::c1,
                    Evaluation.Builder::c1,
                    "The factor for inelastic displacement that is in a force-controlled seismic demand.")
            .optional(
                    "C2",
                    Factor.from(1, 10),
                    Evaluation::c2,
                    Evaluation.Builder::c2,
                    "The factor for hysteresis that is in it.")
            .optional(
                    "C3",
                    Factor.from(1, 10),
                    Evaluation::c3,
                    Evaluation.Builder::c3,
                    "The factor for second-order effects that is in it.")
            .optional(
                    "J",
                    Factor.from(1, 10),
                    Evaluation::j,
                    Evaluation.Builder::j,
                    "The force-delivery factor, where a yielding element delivers the force.")
            .optional(
                    "yieldDeformation",
                    Amount.SIZE,
                    Evaluation::yieldDeformation,
                    Evaluation.Builder::yieldDeformation,
                    "The deformation at yield. Giving it draws the nonlinear curve.")
            .optional(
                    "deformation",
                    Amount.MOVEMENT,
                    Evaluation::deformation,
                    Evaluation.Builder::deformation,
                    "The deformation that a nonlinear analysis found.")
            .optional(
                    "nailing",
                    NAILING,
                    Evaluation::nailing,
                    Evaluation.Builder::nailing,
                    "How a panel diaphragm is fastened.");

    private EvaluationKeys() {}
}
