package org.shearline.report.sign;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shearline.api.report.Finding;
import org.shearline.api.report.SignOptions;

/** Compares the name beside a seal with those of the signers. It is lenient, since authorities write names their own way. */
public final class SealName {
    private static final Pattern TITLE = Pattern.compile("\\b(?:[ps]\\.? ?e|p\\.? ?eng|ph\\.? ?d|ing|dr|mrs?|ms)\\b");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private SealName() {}

    /** Whether any of the signers has the engineer's name, which is empty if the cover prints none. */
    public static Finding compare(String engineer, List<String> signers) {
        String signed = signers.stream().distinct().collect(Collectors.joining("\" and \"", "\"", "\""));
        if (engineer.isEmpty()) {
            return Finding.of(
                    Finding.Subject.SEAL,
                    Finding.Outcome.NOTED,
                    "No name is printed beside the seal. Check that its picture names who signed: " + signed + ".");
        }
        return signers.stream()
                .filter(signer -> matches(engineer, signer))
                .findFirst()
                .map(signer -> Finding.of(
                        Finding.Subject.SEAL,
                        Finding.Outcome.ESTABLISHED,
                        "The name beside the seal matches that of the signer \"" + signer
                                + "\". Only the names were compared."))
                .orElseGet(
                        () -> Finding.of(
                                Finding.Subject.SEAL,
                                Finding.Outcome.NOTED,
                                "The seal is in the name of \"" + engineer + "\", but the report is signed by " + signed
                                        + ". Only the names were compared; check that the engineer who sealed it has signed it."));
    }

    /** Warns a new signer, unless that signer or an earlier one has the engineer's name. */
    public static void warn(String engineer, List<String> earlier, SignOptions options) {
        String signer = Certificates.name(Certificates.own(options.signer()));
        Finding finding = compare(
                engineer, Stream.concat(earlier.stream(), Stream.of(signer)).toList());
        if (finding.outcome() != Finding.Outcome.ESTABLISHED) {
            options.warnings().accept(finding.text());
        }
    }

    /** Each word of the shorter name is in the longer, at least one of them in full and the others perhaps as initials. */
    private static boolean matches(String one, String other) {
        List<String> ours = words(one);
        List<String> theirs = words(other);
        int needed = Math.max(2, Math.min(ours.size(), theirs.size()));
        List<String> whole = pairOff(ours, theirs, String::equals);
        List<String> initials = pairOff(ours, theirs, (word, mate) -> isInitial(word, mate) || isInitial(mate, word));
        return one.equalsIgnoreCase(other)
                || (whole.stream().anyMatch(word -> word.length() > 1) && whole.size() + initials.size() >= needed);
    }

    /** Takes each pair of alike words out of the two lists, and gives those of the first. */
    private static List<String> pairOff(List<String> ours, List<String> theirs, BiPredicate<String, String> alike) {
        List<String> paired = new ArrayList<>();
        for (String word : List.copyOf(ours)) {
            theirs.stream().filter(mate -> alike.test(word, mate)).findFirst().ifPresent(mate -> {
                ours.remove(word);
                theirs.remove(mate);
                paired.add(word);
            });
        }
        return paired;
    }

    private static boolean isInitial(String letter, String word) {
        return letter.length() == 1 && word.startsWith(letter);
    }

    /** Without accents, titles, or the serial numbers that some authorities append. */
    private static List<String> words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("[\\p{M}'\u2019]", "")
                .toLowerCase(Locale.ROOT);
        return BETWEEN_WORDS
                .splitAsStream(TITLE.matcher(plain).replaceAll(" "))
                .filter(word -> !word.isEmpty() && word.chars().noneMatch(Character::isDigit))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
