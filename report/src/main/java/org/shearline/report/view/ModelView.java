package org.shearline.report.view;

import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shearline.api.math.Notation;
import org.shearline.api.model.Labeled;
import org.shearline.api.model.Model;
import org.shearline.api.units.Measure;
import org.shearline.api.units.Quantity;
import org.shearline.api.units.Unit;
import org.shearline.api.units.UnitSystem;

/**
 * A model or a part of one, as a template reads it to put a problem into words. Values come as text, in the units that
 * they were given in, and what the model leaves out is missing.
 */
final class ModelView implements TemplateHashModel {
    private static final Notation CUSTOMARY = Notation.of(UnitSystem.US);

    private final Object part;

    ModelView(Object part) {
        this.part = part;
    }

    private record Items(List<?> items) implements TemplateSequenceModel {
        @Override
        public @Nullable TemplateModel get(int index) {
            return index < items.size() ? wrap(items.get(index)) : null;
        }

        @Override
        public int size() {
            return items.size();
        }
    }

    @Override
    public @Nullable TemplateModel get(String key) {
        Class<?> type =
                part instanceof Record ? part.getClass() : part.getClass().getSuperclass();
        try {
            Method getter = type.getDeclaredMethod(key);
            boolean property = Modifier.isPublic(getter.getModifiers()) && !Modifier.isStatic(getter.getModifiers());
            return property && !key.equals("toBuilder") ? wrap(getter.invoke(part)) : null;
        } catch (NoSuchMethodException e) {
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public boolean isEmpty() {
        return false;
    }

    private static @Nullable TemplateModel wrap(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(ModelView::wrap).orElse(null);
        }
        if (value instanceof List<?> list) {
            return new Items(list);
        }
        if (value instanceof Boolean flag) {
            return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
        }
        boolean group =
                value.getClass().getPackageName().equals(Model.class.getPackageName()) && !(value instanceof Enum);
        return group ? new ModelView(value) : new SimpleScalar(words(value));
    }

    private static String words(Object value) {
        if (value instanceof Quantity quantity) {
            return amount(quantity).replace(' ', '\u00A0');
        }
        if (value instanceof Double number) {
            return amount(Quantity.number(number));
        }
        return value instanceof Labeled labeled ? labeled.label() : value.toString();
    }

    /** Exactly as given, so 6'-8" is not 6.667 ft and 15/32 in is not 0.4688 in. */
    private static String amount(Quantity quantity) {
        double value = quantity.value();
        if (quantity.unit() == Unit.FOOT && !isWhole(value * 100) && isWhole(value * 12 * 16)) {
            return CUSTOMARY.amount(quantity, Measure.DRAWING_LENGTH).linear();
        }
        if (quantity.unit() == Unit.INCH && isWhole(value * 32)) {
            return CUSTOMARY.amount(quantity, Measure.TRADE_SIZE).linear();
        }
        String number = new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
        return (number.replace('-', '−') + " " + quantity.unit().printed()).strip();
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-6;
    }
}
