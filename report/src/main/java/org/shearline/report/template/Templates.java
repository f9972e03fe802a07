package org.shearline.report.template;

import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.core.XMLOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import org.shearline.api.input.InputException;
import org.shearline.api.input.Problem;
import org.shearline.api.spi.TemplateProvider;
import org.shearline.report.doc.Block;
import org.shearline.report.doc.Furniture;
import org.shearline.report.view.Chapter;
import org.shearline.report.view.Inserts;
import org.shearline.report.view.ReportView;

/** A set of templates, which any number of threads may share. They escape what they print and construct no class. */
public final class Templates {
    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);

    /** The built-in templates, but for those that the providers replace. */
    public Templates(List<TemplateProvider> providers) {
        configuration.setTemplateLoader(new Sources(providers));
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

    /** What stands on every page after the cover. */
    public Furniture furniture(ReportView report, Inserts inserts) {
        Map<String, Object> variables = Map.of("report", report);
        return new Furniture(blocks("title-block.ftlx", variables, inserts), blocks("footer.ftlx", variables, inserts));
    }

    /** All that comes before the first element. */
    public List<Block> front(ReportView report, Inserts inserts) {
        return blocks("front.ftlx", Map.of("report", report), inserts);
    }

    /** One element, worked in full. */
    public List<Block> element(ReportView report, Chapter element, Inserts inserts) {
        return blocks("element.ftlx", Map.of("report", report, "element", element), inserts);
    }

    /** All that comes after the last element. */
    public List<Block> back(ReportView report, Inserts inserts) {
        return blocks("back.ftlx", Map.of("report", report), inserts);
    }

    private List<Block> blocks(String name, Map<String, Object> variables, Inserts inserts) {
        StringWriter markup = new StringWriter();
        try {
            configuration.getTemplate(name).process(variables, markup);
            return new MarkupReader(inserts).blocks(Node.parse(markup.toString()));
        } catch (ParseException e) {
            throw fault(e.getEditorMessage(), e.getTemplateName(), e.getLineNumber());
        } catch (TemplateException e) {
            if (e.getCause() instanceof ParseException included) {
                throw fault(included.getEditorMessage(), included.getTemplateName(), included.getLineNumber());
            }
            String template = Objects.requireNonNullElse(e.getTemplateSourceName(), name);
            throw fault(e.getMessageWithoutStackTop(), template, Objects.requireNonNullElse(e.getLineNumber(), 1));
        } catch (MarkupException e) {
            throw new InputException(Problem.of("this template, or one that it includes, writes " + e.getMessage())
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
