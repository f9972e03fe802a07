package org.shearline.engine.schema;

import java.util.Optional;
import org.shearline.api.model.Firm;
import org.shearline.api.model.Project;

/** The keys of the cover and the title block. */
final class ProjectKeys {
    private static final Kind<Firm> FIRM_IN_FULL = Group.of(Firm::builder, Firm.Builder::build)
            .required("name", Words.TEXT, Firm::name, Firm.Builder::name, "The firm's name.")
            .optional(
                    "address", Words.TEXT, Firm::address, Firm.Builder::address, "Its address, on one or more lines.");

    private static final Kind<Firm> FIRM = new Shorthand<>(
            FIRM_IN_FULL,
            Words.TEXT,
            name -> Firm.builder().name(name).build(),
            firm -> firm.address().isEmpty() ? Optional.of(firm.name()) : Optional.empty());

    static final Kind<Project> PROJECT = Group.of(Project::builder, Project.Builder::build)
            .optional("name", Words.TEXT, Project::name, Project.Builder::name, "The project's name.")
            .optional("number", Words.TEXT, Project::number, Project.Builder::number, "The job number.")
            .optional("address", Words.TEXT, Project::address, Project.Builder::address, "Where the project is.")
            .optional("client", Words.TEXT, Project::client, Project.Builder::client, "For whom it is designed.")
            .optional(
                    "firm",
                    FIRM,
                    Project::firm,
                    Project.Builder::firm,
                    "The firm that issues the report, or just its name.")
            .optional("designer", Words.TEXT, Project::designer, Project.Builder::designer, "Who made the calculation.")
            .optional("checker", Words.TEXT, Project::checker, Project.Builder::checker, "Who checked it.")
            .optional(
                    "date",
                    Day.DAY,
                    Project::date,
                    Project.Builder::date,
                    "The date of issue; the day of the report if not given.")
            .optional(
                    "revision",
                    Words.TEXT,
                    Project::revision,
                    Project.Builder::revision,
                    "The current revision's mark.")
            .optional(
                    "narrative",
                    Words.TEXT,
                    Project::narrative,
                    Project.Builder::narrative,
                    "A description of the project. A blank line starts a paragraph.");

    private ProjectKeys() {}
}
