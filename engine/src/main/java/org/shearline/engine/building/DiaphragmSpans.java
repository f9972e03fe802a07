package org.shearline.engine.building;

import static org.shearline.engine.building.PlanSymbols.row;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Table;
import org.shearline.api.calc.Table.Column;
import org.shearline.api.calc.Text;
import org.shearline.api.math.Expr;
import org.shearline.api.math.Variable;
import org.shearline.api.model.Axis;
import org.shearline.api.model.Diaphragm;
import org.shearline.api.model.DiaphragmLoads;
import org.shearline.api.model.DiaphragmSupport;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.LoadLevel;
import org.shearline.engine.diaphragm.Diaphragms;
import org.shearline.engine.plan.Vector;
import org.shearline.engine.rules.Words;

/** Designs each bay of a level's diaphragm as an element of its own. */
record DiaphragmSpans(Story story) {
    /** A bay as a diaphragm that stands alone. */
    Diaphragm diaphragm(String id, Bay bay, Map<LoadKind, EvenLoad> loads, LoadLevel level) {
        DiaphragmLoads.Builder given = DiaphragmLoads.builder();
        Optional.ofNullable(loads.get(LoadKind.SEISMIC)).ifPresent(load -> given.seismic(load.at(level)));
        Optional.ofNullable(loads.get(LoadKind.WIND)).ifPresent(load -> given.wind(load.at(level)));
        Diaphragm.Builder diaphragm = Diaphragm.builder()
                .id(id)
                .support(bay.isSimple() ? DiaphragmSupport.SIMPLE : DiaphragmSupport.CANTILEVER)
                .span(Vector.length(bay.length()))
                .depth(Vector.length(bay.depth()))
                .sheathing(story.level().diaphragm().sheathing().orElseThrow())
                .loads(given.build());
        story.level().diaphragm().chord().ifPresent(diaphragm::chord);
        return diaphragm.build();
    }

    /** Designs every bay, or says that the diaphragm is not checked. */
    void design(Sheet sheet, Diaphragms diaphragms, Map<LoadKind, Function<Axis, Loading>> loadings) {
        if (story.level().diaphragm().sheathing().isEmpty()) {
            sheet.notChecked(
                    "Diaphragm",
                    Text.plain("No sheathing is given, so its shear, chords and deflection are not checked."));
            return;
        }
        List<List<Text>> rows = new ArrayList<>();
        Map<Boolean, Expr> formulas = new TreeMap<>();
        for (Axis axis : Axis.values()) {
            List<Bay> bays = Bay.of(story, axis);
            if (bays.isEmpty()) {
                sheet.notChecked(
                        "Diaphragm",
                        Text.of("No line of walls runs along {}, so it has no spans in that direction.", axis));
            }
            for (Bay bay : bays) {
                String id = story.id() + "-" + axis.label() + (bays.indexOf(bay) + 1);
                String where = bay.name() + (bay.share() < 1 ? ", narrowest part" : "");
                Map<LoadKind, EvenLoad> loads = new EnumMap<>(LoadKind.class);
                loadings.forEach((kind, loading) -> {
                    Loading along = loading.apply(axis);
                    EvenLoad load = EvenLoad.on(bay, bays, along);
                    loads.put(kind, load);
                    formulas.put(bay.isSimple(), load.formula());
                    Variable carried = PlanSymbols.force(
                            EvenLoad.REACTION, bay.share() * along.sum(bay.from(), bay.to(), place -> 1));
                    rows.add(row(
                            id,
                            Words.capitalized(where),
                            PlanSymbols.length(bay.length()),
                            PlanSymbols.length(bay.depth()),
                            Words.capitalized(kind),
                            carried,
                            load.reaction(),
                            load.moment(),
                            load.value()));
                });
                diaphragms.design(
                        diaphragm(id, bay, loads, LoadLevel.STRENGTH),
                        "Diaphragm " + id,
                        story.id(),
                        Text.of(
                                "Level {}, {}, under force along {}. Its loads are tabulated with that level.",
                                story.id(),
                                where,
                                axis));
            }
        }
        tabulate(sheet, formulas, rows);
    }

    private static void tabulate(Sheet sheet, Map<Boolean, Expr> formulas, List<List<Text>> rows) {
        List<Text> rules = new ArrayList<>();
        formulas.forEach((simple, formula) -> rules.add(Text.of(
                "{} = {} for {}",
                EvenLoad.SYMBOL,
                Text.formula(formula),
                simple ? "a simple span" : "a cantilever, whose walls act at its tip")));
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "Each span carries its part of the diaphragm force, spread as the level's force is, and the shear of any offset wall above. {} and {} are its larger reaction and its largest moment as a beam, with the moment of any overhang. It is designed at its least depth for an even load that gives no less of either: {}.",
                        EvenLoad.REACTION,
                        EvenLoad.MOMENT,
                        Text.join(", and ", rules)));
        sheet.table(Table.of(
                "Diaphragm spans, at strength level",
                List.of(
                        Column.words("Span"),
                        Column.words("Where"),
                        Column.numbers("{}", EvenLoad.SPAN),
                        Column.numbers("Depth"),
                        Column.words("Load"),
                        Column.numbers("Carries"),
                        Column.numbers("{}", EvenLoad.REACTION),
                        Column.numbers("{}", EvenLoad.MOMENT),
                        Column.numbers("{}", EvenLoad.SYMBOL)),
                rows));
    }
}
