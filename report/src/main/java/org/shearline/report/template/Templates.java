package org.shearline.report.template;

import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.core.XMLOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TimeZone;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.spi.TemplateProvider;
import org.shearline.report.doc.Block;
import org.shearline.report.issue.Issue;
import org.shearline.report.view.Inserts;

/** A set of templates, which any number of threads may share. They escape what they print and construct no class. */
public final class Templates {
    private static final ViewsOnly VIEWS_ONLY = new ViewsOnly();

    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);

    private final List<TemplateProvider> providers;
    private final Sources sources;

    /** Apart, so that a host which only lists the templates never configures FreeMarker. */
    private static final class BuiltIn {
        static final Templates TEMPLATES = new Templates(List.of(), false);
    }

    /** The built-in templates, but for those that the providers replace. */
    public static Templates of(List<TemplateProvider> providers) {
        return providers.isEmpty() ? BuiltIn.TEMPLATES : new Templates(providers, false);
    }

    private Templates(List<TemplateProvider> providers, boolean traced) {
        this.providers = providers;
        sources = new Sources(providers, traced);
        DefaultObjectWrapperBuilder wrapper = new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_34);
        wrapper.setMemberAccessPolicy(VIEWS_ONLY);
        configuration.setObjectWrapper(wrapper.build());
        configuration.setTemplateLoader(sources);
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setLocalizedLookup(false);
        configuration.setDefaultEncoding("UTF-8");
        configuration.setOutputFormat(XMLOutputFormat.INSTANCE);
        configuration.setLocale(Locale.ROOT);
        configuration.setTimeZone(TimeZone.getTimeZone("UTC"));
        configuration.setNumberFormat("c");
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setAPIBuiltinEnabled(false);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
    }

    /** Parses the built-in templates of the calculation report. */
    public static void prepare() {
        try {
            for (String name : Sources.OF_A_REPORT) {
                BuiltIn.TEMPLATES.configuration.getTemplate(name + ".ftlx");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The built-in templates, by name. */
    public static Map<String, String> builtIn() {
        return Sources.builtIn();
    }

    /** Whether any template that has been used is not the built-in one. */
    public boolean replaced() {
        return sources.replaced();
    }

    /**
     * What the templates of one document work with.
     *
     * @param issue how a calculation report is issued; nothing for what is for instruction
     */
    public record Material(Map<String, Object> variables, Inserts inserts, Optional<Issue> issue) {
        /** With one more variable. */
        public Material with(String name, Object value) {
            Map<String, Object> more = new HashMap<>(variables);
            more.put(name, value);
            return new Material(more, inserts, issue);
        }
    }

    /** What a template writes. */
    public List<Block> blocks(String name, Material material) {
        try {
            return run(name, material);
        } catch (MarkupException e) {
            String[] origin =
                    new Templates(providers, true).origin(name, material).split(":", -1);
            throw origin.length == 2 && origin[1].matches("\\d{1,9}")
                    ? fault("writes " + e.getMessage(), origin[0], Integer.parseInt(origin[1]))
                    : new InputException(Problem.of("this template, or one that it includes, writes " + e.getMessage())
                            .in(name));
        }
    }

    /** Where faulty markup came from. Tracing can break a template that builds tags as strings, and then finds nothing. */
    private String origin(String name, Material material) {
        try {
            run(name, material);
            return "";
        } catch (MarkupException e) {
            return e.origin();
        } catch (InputException e) {
            return "";
        }
    }

    private List<Block> run(String name, Material material) {
        StringWriter markup = new StringWriter();
        try {
            configuration.getTemplate(name).process(material.variables, markup);
            return new MarkupReader(material.inserts, material.issue).blocks(Node.parse(markup.toString()));
        } catch (ParseException e) {
            throw fault(e.getEditorMessage(), e.getTemplateName(), e.getLineNumber());
        } catch (TemplateException e) {
            if (e.getCause() instanceof ParseException included) {
                throw fault(included.getEditorMessage(), included.getTemplateName(), included.getLineNumber());
            }
            if (e.getCause() instanceof InputException unreadable) {
                throw unreadable;
            }
            String template = Objects.requireNonNullElse(e.getTemplateSourceName(), name);
            throw fault(e.getMessageWithoutStackTop(), template, Objects.requireNonNullElse(e.getLineNumber(), 1));
        } catch (StackOverflowError e) {
            throw new InputException(
                    Problem.of("this template, or one that it includes, includes or calls itself without end")
                            .in(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputException fault(String message, String template, int line) {
        String withoutTips = message.split("\\R----", 2)[0];
        return new InputException(
                Problem.of(withoutTips.strip().replaceAll("\\s+", " ")).in(template, line));
    }
}
