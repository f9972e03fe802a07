package org.shearline.engine.io.schema;

import java.util.List;
import org.shearline.api.model.Assembly;
import org.shearline.api.model.Connection;
import org.shearline.api.model.Diaphragm;
import org.shearline.api.model.Evaluation;
import org.shearline.api.model.Model;
import org.shearline.api.model.ValueOverride;
import org.shearline.api.model.Wall;

/** The keys at the top of a model. */
final class ModelKeys {
    private static final int MOST_ELEMENTS = 10_000;

    private static final Kind<List<Assembly>> ASSEMBLIES = new ByName<>(
            "assembly",
            AssemblyKeys.ASSEMBLY,
            Assembly::id,
            (assembly, id) -> assembly.toBuilder().id(id).build(),
            MOST_ELEMENTS);

    private static final Kind<ValueOverride> OVERRIDE = Group.of(ValueOverride::builder, ValueOverride.Builder::build)
            .required(
                    "id",
                    Words.ID,
                    ValueOverride::id,
                    ValueOverride.Builder::id,
                    "The id of a value that is looked up, as the results give it.")
            .required(
                    "value",
                    AnyAmount.ANY_AMOUNT,
                    ValueOverride::value,
                    ValueOverride.Builder::value,
                    "The value to use.")
            .optional(
                    "reason", Words.TEXT, ValueOverride::reason, ValueOverride.Builder::reason, "Where it comes from.");

    static final Kind<Model> MODEL = Group.of(Model::builder, Model.Builder::build)
            .required(
                    "format",
                    Count.upTo(Model.FORMAT),
                    model -> Model.FORMAT,
                    (builder, format) -> {},
                    "The version of the model format.")
            .preset(
                    "project",
                    ProjectKeys.PROJECT,
                    Model::project,
                    Model.Builder::project,
                    "What the cover and the title block say.")
            .required(
                    "basis",
                    BasisKeys.BASIS,
                    Model::basis,
                    Model.Builder::basis,
                    "The standards, the method and the units.")
            .preset("site", BasisKeys.SITE, Model::site, Model.Builder::site, "The site's hazard.")
            .preset(
                    "assemblies",
                    ASSEMBLIES,
                    Model::assemblies,
                    Model.Builder::assemblies,
                    "The wall constructions, each under the name that walls use for it.")
            .preset(
                    "holdDownCatalog",
                    LoadPathKeys.CATALOG,
                    Model::holdDownCatalog,
                    Model.Builder::holdDownCatalog,
                    "The hold-downs that automatic design chooses from.")
            .preset(
                    "walls",
                    ListOf.elements("wall", WallKeys.WALL, Wall::id, MOST_ELEMENTS),
                    Model::walls,
                    Model.Builder::walls,
                    "The shear walls.")
            .preset(
                    "connections",
                    ListOf.elements(
                            "connection",
                            new Deferred<>(() -> ConnectionKeys.CONNECTION),
                            Connection::id,
                            MOST_ELEMENTS),
                    Model::connections,
                    Model.Builder::connections,
                    "Nailed and bolted joints, whose design values are calculated.")
            .preset(
                    "overrides",
                    ListOf.elements("override", OVERRIDE, ValueOverride::id, MOST_ELEMENTS),
                    Model::overrides,
                    Model.Builder::overrides,
                    "Values that replace ones that would be looked up. The report marks them.")
            .optional(
                    "building",
                    new Deferred<>(() -> BuildingKeys.BUILDING),
                    Model::building,
                    Model.Builder::building,
                    "The building that walls stand in.")
            .preset(
                    "diaphragms",
                    ListOf.elements(
                            "diaphragm", new Deferred<>(() -> DiaphragmKeys.DIAPHRAGM), Diaphragm::id, MOST_ELEMENTS),
                    Model::diaphragms,
                    Model.Builder::diaphragms,
                    "Diaphragms that are designed on their own.")
            .preset(
                    "evaluations",
                    ListOf.elements(
                            "evaluation",
                            new Deferred<>(() -> EvaluationKeys.EVALUATION),
                            Evaluation::id,
                            MOST_ELEMENTS),
                    Model::evaluations,
                    Model.Builder::evaluations,
                    "Components that are judged by the acceptance criteria of TI 809-04.")
            .optional(
                    "conventional",
                    new Deferred<>(() -> ConventionalKeys.CONVENTIONAL),
                    Model::conventional,
                    Model.Builder::conventional,
                    "A building that is tested against the limits of conventional light-frame construction.")
            .optional(
                    "wallDetails",
                    new Deferred<>(() -> WallDetailKeys.DETAILS),
                    Model::wallDetails,
                    Model.Builder::wallDetails,
                    "Details that are checked by the tables of the CWC guide, under NBC 2015.");

    private ModelKeys() {}
}
