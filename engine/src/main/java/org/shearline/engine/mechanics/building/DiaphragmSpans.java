package org.shearline.engine.mechanics.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.shearline.api.calc.Note;
import org.shearline.api.calc.Sheet;
import org.shearline.api.calc.Text;
import org.shearline.api.model.Axis;
import org.shearline.api.model.Diaphragm;
import org.shearline.api.model.DiaphragmLoad;
import org.shearline.api.model.DiaphragmLoads;
import org.shearline.api.model.DiaphragmSupport;
import org.shearline.api.model.LoadKind;
import org.shearline.api.model.LoadLevel;
import org.shearline.engine.mechanics.diaphragm.Diaphragms;
import org.shearline.engine.plan.Interval;
import org.shearline.engine.plan.Vector;

/** Designs each bay of a level's diaphragm as an element of its own. */
record DiaphragmSpans(Story story) {
    /** A bay as a diaphragm that stands alone, as yet with no load. */
    Diaphragm diaphragm(Bay bay) {
        Diaphragm.Builder diaphragm = Diaphragm.builder()
                .id(bay.id())
                .support(bay.isSimple() ? DiaphragmSupport.SIMPLE : DiaphragmSupport.CANTILEVER)
                .span(Vector.length(bay.length()))
                .depth(Vector.length(bay.depth()))
                .sheathing(story.level().diaphragm().sheathing().orElseThrow())
                .loads(DiaphragmLoads.builder().build());
        story.level().diaphragm().chord().ifPresent(diaphragm::chord);
        return diaphragm.build();
    }

    /** The bays to design. Where there are none, the sheet says that the diaphragm is not checked. */
    List<Bay> bays(Sheet sheet) {
        if (story.level().diaphragm().sheathing().isEmpty()) {
            sheet.notChecked(
                    "Diaphragm",
                    Text.plain("No sheathing is given, so its shear, chords and deflection are not checked."));
            return List.of();
        }
        List<Bay> bays = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            if (!bays.addAll(Bay.of(story, axis))) {
                sheet.notChecked(
                        "Diaphragm",
                        Text.of("No line of walls runs along {}, so it has no spans in that direction.", axis));
            }
        }
        if (!story.outline().isSquareCornered()) {
            sheet.note(
                    Note.Kind.ASSUMPTION,
                    Text.of(
                            "A span's depth, and the edge along a line, are measured up to {} inside the line. An overhang that tapers to a point takes the least depth of its inner half.",
                            PlanSymbols.length(story.margin())));
        }
        return bays;
    }

    /** A wider story above can load the floor past its outline, where there is no bay to carry that. */
    static void noteLoadBeyond(Sheet sheet, List<Bay> bays, Loading loading, double margin) {
        List<Interval> reaches = bays.stream()
                .filter(bay -> bay.axis() == loading.spread().across().other())
                .map(Bay::reach)
                .toList();
        if (reaches.isEmpty()) {
            return;
        }
        double beyond = loading.on(new Interval(-Bay.FAR, reaches.get(0).from() - margin))
                + loading.on(new Interval(reaches.get(reaches.size() - 1).to() + margin, Bay.FAR));
        if (beyond > Vector.HAIR) {
            sheet.notChecked(
                    "Load beyond the diaphragm's edge",
                    Text.of(
                            "Some of the {} acts outside this level's outline. It reaches the walls, but no span is designed for it; draw the outline to take in the story above.",
                            loading.spread().name()));
        }
    }

    static void explain(Sheet sheet) {
        sheet.note(
                Note.Kind.REMARK,
                Text.of(
                        "Each span carries its part of the diaphragm force {}, spread as the level's force is, and the shear of any wall above that stands on no line. It is designed at its least depth for an even load.",
                        LevelDiaphragmDesign.FORCE));
    }

    void design(Diaphragms diaphragms, List<Bay> bays, Map<LoadKind, Map<Bay, EvenLoad>> loads) {
        for (Bay bay : bays) {
            Function<LoadKind, Optional<DiaphragmLoad>> under = kind -> Optional.ofNullable(loads.get(kind))
                    .map(found -> Objects.requireNonNull(found.get(bay)).at(LoadLevel.STRENGTH));
            DiaphragmLoads.Builder given = DiaphragmLoads.builder();
            under.apply(LoadKind.SEISMIC).ifPresent(given::seismic);
            under.apply(LoadKind.WIND).ifPresent(given::wind);
            diaphragms.design(
                    diaphragm(bay).toBuilder().loads(given.build()).build(),
                    "Diaphragm " + bay.id(),
                    story.id(),
                    Text.of(
                            "Level {}, {}, under force along {}. Its loads are worked with that level.",
                            story.id(),
                            bay.where(),
                            bay.axis()));
        }
    }
}
