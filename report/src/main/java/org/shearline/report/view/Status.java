package org.shearline.report.view;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shearline.api.model.Engineer;
import org.shearline.api.model.Firm;
import org.shearline.report.issue.Issue;

/**
 * How the report is issued. What does not apply is empty.
 *
 * @param signed whether it is digitally signed as it is made
 * @param signatureField whether the cover has an empty field to be signed elsewhere
 * @param marking what marks it as preliminary
 * @param date the date beside the seal
 * @param legend the words beside a seal that is signed, or that has a field to be signed
 * @param release the statement that stands in place of a seal
 */
public record Status(
        boolean sealed,
        boolean signed,
        boolean signatureField,
        String marking,
        String engineer,
        String license,
        String date,
        String legend,
        String release) {
    private static final String MARKING = "PRELIMINARY: not for construction or permit";
    private static final String LEGEND = "Digitally signed and sealed by {name} on {date}. A printed copy is not signed"
            + " and sealed; verify the signature in the electronic file.";
    private static final String CONDITION = "Only if the field below holds a valid digital signature: ";
    private static final Pattern BLANK = Pattern.compile("\\{(name|license|date)}");

    static Status of(Issue issue, Optional<Firm> firm) {
        boolean sealed = issue.seal().isPresent();
        boolean signed = issue.signing() == Issue.Signing.SIGNED;
        String license = firm.map(Firm::engineers).orElse(List.of()).stream()
                .filter(engineer -> engineer.name().equals(issue.engineer()))
                .map(Engineer::license)
                .findFirst()
                .orElse("");
        return new Status(
                sealed,
                signed,
                issue.signing() == Issue.Signing.FIELD,
                issue.preliminary()
                        ? firm.flatMap(Firm::preliminary)
                                .filter(text -> !text.isBlank())
                                .orElse(MARKING)
                        : "",
                issue.engineer(),
                license,
                issue.sealDate().toString(),
                sealed ? legend(firm.flatMap(Firm::legend).orElse(LEGEND), issue, license) : "",
                sealed
                        ? ""
                        : filled(
                                firm.flatMap(Firm::release).orElse(""),
                                issue.engineer(),
                                license,
                                issue.sealDate().toString()));
    }

    /** Beside an empty field, the legend is conditional, and the day of signing is not yet known. */
    private static String legend(String text, Issue issue, String license) {
        String name = issue.engineer().isEmpty() ? "the engineer named on the seal" : issue.engineer();
        return switch (issue.signing()) {
            case NONE -> "";
            case FIELD -> text.isBlank() ? "" : CONDITION + filled(text, name, license, "the date of that signature");
            case SIGNED -> filled(text, name, license, issue.sealDate().toString());
        };
    }

    private static String filled(String text, String name, String license, String date) {
        return BLANK.matcher(text)
                .replaceAll(blank -> Matcher.quoteReplacement(
                        switch (blank.group(1)) {
                            case "name" -> name;
                            case "license" -> license.isEmpty() ? "(license not given)" : license;
                            default -> date;
                        }));
    }
}
