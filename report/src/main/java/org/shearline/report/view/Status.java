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
 * @param legend the words beside a seal that is signed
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
                sealed && signed ? filled(firm.flatMap(Firm::legend).orElse(LEGEND), issue, license) : "",
                sealed ? "" : filled(firm.flatMap(Firm::release).orElse(""), issue, license));
    }

    private static String filled(String text, Issue issue, String license) {
        return BLANK.matcher(text)
                .replaceAll(blank -> Matcher.quoteReplacement(
                        switch (blank.group(1)) {
                            case "name" -> issue.engineer();
                            case "license" -> license.isEmpty() ? "(license not given)" : license;
                            default -> issue.sealDate().toString();
                        }));
    }
}
