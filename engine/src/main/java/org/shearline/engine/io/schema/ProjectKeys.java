package org.shearline.engine.io.schema;

import java.util.Optional;
import org.shearline.api.model.Engineer;
import org.shearline.api.model.Firm;
import org.shearline.api.model.Project;
import org.shearline.api.model.Revision;

/** The keys of the cover and the title block. */
final class ProjectKeys {
    private static final int MOST_ROWS = 200;

    private static final Kind<Engineer> ENGINEER = Group.of(Engineer::builder, Engineer.Builder::build)
            .required("name", Words.ID, Engineer::name, Engineer.Builder::name, "The name, as on the seal.")
            .required(
                    "license",
                    Words.TEXT,
                    Engineer::license,
                    Engineer.Builder::license,
                    "The license, such as its state and number.");

    private static final Kind<Revision> REVISION = Group.of(Revision::builder, Revision.Builder::build)
            .required("id", Words.ID, Revision::id, Revision.Builder::id, "Its mark, such as A.")
            .required("date", Day.DAY, Revision::date, Revision.Builder::date, "When it was issued.")
            .required("description", Words.TEXT, Revision::description, Revision.Builder::description, "What changed.")
            .optional("by", Words.TEXT, Revision::by, Revision.Builder::by, "Who made it.");

    private static final Kind<Firm> FIRM_IN_FULL = Group.of(Firm::builder, Firm.Builder::build)
            .required("name", Words.TEXT, Firm::name, Firm.Builder::name, "The firm's name.")
            .optional("address", Words.TEXT, Firm::address, Firm.Builder::address, "Its address, on one or more lines.")
            .preset(
                    "engineers",
                    ListOf.parts(ENGINEER, MOST_ROWS),
                    Firm::engineers,
                    Firm.Builder::engineers,
                    "Those who may seal its reports.")
            .optional(
                    "legend",
                    Words.TEXT,
                    Firm::legend,
                    Firm.Builder::legend,
                    "The words beside a seal that is digitally signed.")
            .optional(
                    "preliminary",
                    Words.TEXT,
                    Firm::preliminary,
                    Firm.Builder::preliminary,
                    "The marking on every page of a preliminary report.")
            .optional(
                    "release",
                    Words.TEXT,
                    Firm::release,
                    Firm.Builder::release,
                    "A statement that stands in place of the seal on a report without one.");

    static final Kind<Firm> FIRM = new Shorthand<>(
            FIRM_IN_FULL,
            Words.TEXT,
            name -> Firm.builder().name(name).build(),
            firm -> firm.equals(Firm.builder().name(firm.name()).build())
                    ? Optional.of(firm.name())
                    : Optional.empty());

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
                    "The current revision's mark; that of the last row of the table if not given.")
            .preset(
                    "revisions",
                    ListOf.parts(REVISION, MOST_ROWS),
                    Project::revisions,
                    Project.Builder::revisions,
                    "The revision table, oldest first.")
            .optional(
                    "narrative",
                    Words.TEXT,
                    Project::narrative,
                    Project.Builder::narrative,
                    "A description of the project. A blank line starts a paragraph.");

    private ProjectKeys() {}
}
