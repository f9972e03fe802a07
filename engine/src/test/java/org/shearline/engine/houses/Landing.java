package org.shearline.engine.houses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A pier with the posts that land on it from above. Uplift is positive. A force is NaN where the rules leave its path
 * open, or where a standard changes it for design, and then nothing below it is compared.
 */
final class Landing {
    /** A post's uplift and the dead load that it can call on. */
    record Post(Place at, double angle, double uplift, double dead) {}

    /** A post's force on the sheathing, from the wall's start. */
    private record Bearing(double at, double uplift) {}

    /** A post this close to another goes straight into it. */
    static final double BESIDE = 0.5;

    final Pier pier;
    final Stretch posts;
    private final double[] uplift = new double[2];
    private final double[] dead = new double[2];
    private final List<Bearing> onSheathing = new ArrayList<>();
    private final List<Post> added = new ArrayList<>();

    Landing(Pier pier) {
        this.pier = pier;
        double offset = pier.wall().build().tieOffset();
        posts = new Stretch(pier.stretch().from() + offset, pier.stretch().to() - offset);
    }

    /** Hands a post to the piers of the story that it stands on. One that none takes goes to a beam. */
    static void land(Post post, List<Landing> story, List<Run> runs) {
        List<Landing> near = story.stream()
                .filter(each -> each.alignment(post) > 0.9 && each.aside(post) < 2.01)
                .toList();
        List<Landing> under =
                near.stream().filter(each -> each.beyond(post) <= BESIDE + 0.01).toList();
        List<Landing> close =
                near.stream().filter(each -> each.beyond(post) <= 2.3).toList();
        boolean doubtful = near.stream().anyMatch(each -> each.aside(post) > 0.99 || each.alignment(post) < 1 - 1e-9)
                || under.size() > 1
                || (under.isEmpty() && close.stream().anyMatch(each -> each.beyond(post) > 1.7))
                || (close.size() > 1 && under.stream().anyMatch(each -> each.beyond(post) > BESIDE - 0.3));
        if (doubtful) {
            near.forEach(Landing::doubt);
        } else if (under.size() == 1 || close.size() == 1) {
            (under.isEmpty() ? close : under).get(0).take(post);
        } else {
            header(post, near, runs);
        }
    }

    private static void header(Post post, List<Landing> near, List<Run> runs) {
        Optional<Landing> before = nearest(post, near, -1);
        Optional<Landing> after = nearest(post, near, 1);
        if (before.isPresent() && after.isPresent()) {
            List<Pier> piers = List.of(before.get().pier, after.get().pier);
            if (runs.stream().anyMatch(run -> run.piers().containsAll(piers))) {
                double one = before.get().posts.distanceTo(before.get().along(post));
                double other = after.get().posts.distanceTo(after.get().along(post));
                before.get().takeAtNearerPost(post, other / (one + other));
                after.get().takeAtNearerPost(post, one / (one + other));
            }
        }
    }

    private static Optional<Landing> nearest(Post post, List<Landing> near, int way) {
        return near.stream()
                .filter(each -> way * ahead(post.at, post.angle, each.pier.middle()) > 0)
                .min(Comparator.comparingDouble(each -> each.beyond(post)));
    }

    private static double ahead(Place from, double angle, Place to) {
        return (to.x() - from.x()) * Place.cos(angle) + (to.y() - from.y()) * Place.cos(angle - 90);
    }

    private double along(Post post) {
        return ahead(pier.wall().start(), pier.wall().angle(), post.at);
    }

    private double alignment(Post post) {
        return Math.abs(Place.cos(pier.wall().angle() - post.angle));
    }

    private double aside(Post post) {
        return Math.abs(ahead(pier.wall().start(), pier.wall().angle() + 90, post.at));
    }

    private double beyond(Post post) {
        return pier.stretch().distanceTo(along(post));
    }

    private void doubt() {
        add(0, Double.NaN, Double.NaN);
        add(1, Double.NaN, Double.NaN);
        onSheathing.add(new Bearing(posts.middle(), Double.NaN));
        if (pier.wall().build().addedPosts()) {
            added.add(new Post(pier.middle(), pier.wall().angle(), Double.NaN, Double.NaN));
        }
    }

    private void take(Post post) {
        double at = along(post);
        double inside = Math.min(at - posts.from(), posts.to() - at);
        boolean addsPosts = pier.wall().build().addedPosts();
        if (!isSegmented() || (addsPosts && Math.abs(inside - BESIDE) < 0.01)) {
            doubt();
        } else if (addsPosts && inside > BESIDE) {
            added.add(new Post(pier.wall().at(at), pier.wall().angle(), post.uplift, post.dead));
        } else {
            double right = (at - posts.from()) / posts.length();
            add(0, post.uplift * (1 - right), post.dead * (1 - right));
            add(1, post.uplift * right, post.dead * right);
            onSheathing.add(new Bearing(at, post.uplift));
        }
    }

    private void takeAtNearerPost(Post post, double share) {
        if (isSegmented()) {
            add(along(post) < posts.middle() ? 0 : 1, post.uplift * share, post.dead * share);
        } else {
            doubt();
        }
    }

    private void add(int end, double moreUplift, double moreDead) {
        uplift[end] += moreUplift;
        dead[end] += moreDead;
    }

    boolean isSegmented() {
        return pier.wall().build().method() == Wall.Method.SEGMENTED;
    }

    /** The left (0) or right (1) post at the pier's foot, under a shear along the wall that acts at a height. */
    Post foot(int end, double shear, double arm) {
        Wall wall = pier.wall();
        return new Post(
                wall.at(end == 0 ? posts.from() : posts.to()),
                wall.angle(),
                uplift[end] + (end == 0 ? 1 : -1) * shear * arm / posts.length(),
                dead[end] + wall.build().dead() * pier.stretch().length() / 2);
    }

    /** What it hands down. The standard adds to the posts of a wall with openings, and to places between them. */
    List<Post> feet(double shear, double arm) {
        List<Post> feet = new ArrayList<>(added);
        if (isSegmented()) {
            feet.addAll(List.of(foot(0, shear, arm), foot(1, shear, arm)));
        } else {
            for (int step = 0; step <= 20; step++) {
                Place at = pier.wall().at(posts.from() + posts.length() * step / 20);
                feet.add(new Post(at, pier.wall().angle(), Double.NaN, Double.NaN));
            }
        }
        return feet;
    }

    /** The vertical shear at a cut that the posts from above cause: the left post's share, less what lands before it. */
    double verticalShear(double cut) {
        return onSheathing.stream()
                .mapToDouble(each -> each.uplift * ((posts.to() - each.at) / posts.length() - (each.at < cut ? 1 : 0)))
                .sum();
    }
}
