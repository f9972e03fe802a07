package org.shearline.api.model;

import com.google.auto.value.AutoValue;
import java.util.List;
import java.util.Optional;

/** Everything that one calculation needs. */
@AutoValue
public abstract class Model {
    Model() {}

    /** Starts a new one. */
    public static Builder builder() {
        return new AutoValue_Model.Builder()
                .diaphragms(List.of())
                .project(Project.builder().build())
                .site(Site.builder().build())
                .assemblies(List.of())
                .holdDownCatalog(List.of())
                .walls(List.of())
                .connections(List.of())
                .evaluations(List.of())
                .overrides(List.of());
    }

    /** The version of the model and results formats that this release writes. */
    public static final int FORMAT = 1;

    /** What the cover and title block say. */
    public abstract Project project();

    /** The standards, the method and the units. */
    public abstract Basis basis();

    /** The site's hazard. */
    public abstract Site site();

    /** The wall constructions that walls name. */
    public abstract List<Assembly> assemblies();

    /** The hold-downs that automatic design chooses from. */
    public abstract List<CatalogHoldDown> holdDownCatalog();

    /** The shear walls. */
    public abstract List<Wall> walls();

    /** Nailed and bolted joints, whose design values are calculated. */
    public abstract List<Connection> connections();

    /** Values that replace ones that would be looked up. */
    public abstract List<ValueOverride> overrides();

    /** The building that walls stand in. */
    public abstract Optional<Building> building();

    /** Diaphragms that are designed on their own. */
    public abstract List<Diaphragm> diaphragms();

    /** Components that are judged by the acceptance criteria of TI 809-04. */
    public abstract List<Evaluation> evaluations();

    /** A building that is tested against the limits of conventional light-frame construction. */
    public abstract Optional<Conventional> conventional();

    /** Details that are checked by the tables of the CWC guide, under NBC 2015. */
    public abstract Optional<WallDetails> wallDetails();

    /** Starts a changed copy. */
    public abstract Builder toBuilder();

    /** Each method sets the property of the same name. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder wallDetails(WallDetails wallDetails);

        public abstract Builder diaphragms(List<Diaphragm> diaphragms);

        abstract List<Diaphragm> diaphragms();

        public abstract Builder building(Building building);

        public abstract Builder project(Project project);

        public abstract Builder basis(Basis basis);

        public abstract Builder site(Site site);

        public abstract Builder assemblies(List<Assembly> assemblies);

        public abstract Builder holdDownCatalog(List<CatalogHoldDown> holdDownCatalog);

        abstract List<CatalogHoldDown> holdDownCatalog();

        public abstract Builder walls(List<Wall> walls);

        public abstract Builder connections(List<Connection> connections);

        public abstract Builder overrides(List<ValueOverride> overrides);

        public abstract Builder evaluations(List<Evaluation> evaluations);

        abstract List<Evaluation> evaluations();

        public abstract Builder conventional(Conventional conventional);

        abstract List<Assembly> assemblies();

        abstract List<Wall> walls();

        abstract List<Connection> connections();

        abstract List<ValueOverride> overrides();

        abstract Model autoBuild();

        public final Model build() {
            return assemblies(List.copyOf(assemblies()))
                    .holdDownCatalog(List.copyOf(holdDownCatalog()))
                    .walls(List.copyOf(walls()))
                    .connections(List.copyOf(connections()))
                    .overrides(List.copyOf(overrides()))
                    .diaphragms(List.copyOf(diaphragms()))
                    .evaluations(List.copyOf(evaluations()))
                    .autoBuild();
        }
    }
}
