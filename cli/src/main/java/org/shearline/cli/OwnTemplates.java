package org.shearline.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shearline.api.Shearline;
import org.shearline.api.spi.TemplateProvider;

/** The folder that {@code --templates} names. */
final class OwnTemplates {
    private static final Pattern QUOTED_NAME = Pattern.compile("[\"'](?:\\.?/)?([\\w-]+\\.ftlx)[\"']");

    private OwnTemplates() {}

    /** Takes templates from the folder, if there is one, and warns of those that nothing will read. */
    static Shearline addTo(Shearline shearline, @Nullable Path folder, Terminal terminal) {
        if (folder == null) {
            return shearline;
        }
        // Wider than .ftlx, to catch a misspelled ending too.
        String[] names = folder.toFile().list((parent, name) -> name.matches("(?i)[^.].*\\.ftl.*"));
        if (names == null || Stream.of(names).noneMatch(name -> name.endsWith(".ftlx"))) {
            throw Disk.refusal(folder, "is not a folder of .ftlx templates; 'shearline templates DIR' writes one");
        }
        TemplateProvider provider = TemplateProvider.of(folder);
        Set<String> used = used(shearline.templates().keySet(), provider);
        Stream.of(names)
                .filter(name -> !used.contains(name))
                .sorted()
                .forEach(name -> terminal.warn(folder.resolve(name)
                        + " is not used: no built-in template has that name, and no template includes it by name."
                        + " Check it against the names that 'shearline templates DIR' writes."));
        return shearline.withTemplates(provider);
    }

    /** The text is searched, since an include may be under a condition that this report does not meet. */
    private static Set<String> used(Set<String> builtIn, TemplateProvider provider) {
        Set<String> used = new HashSet<>(builtIn);
        Deque<String> unread = new ArrayDeque<>(builtIn);
        while (!unread.isEmpty()) {
            Matcher named =
                    QUOTED_NAME.matcher(provider.template(unread.remove()).orElse(""));
            while (named.find()) {
                if (used.add(named.group(1))) {
                    unread.add(named.group(1));
                }
            }
        }
        return used;
    }
}
