package org.shearline.engine.mechanics.balance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** Sums force and moment on bodies. */
final class Auditor {
    /** What the rounding of a plan's corners can leave, as a share of the largest force in the case. */
    static final double TOLERANCE = 1e-5;

    /** What comes into a body or leaves it: the force, and its moment about a place. */
    static final class Sum {
        Vector3 force = Vector3.ZERO;
        Vector3 moment = Vector3.ZERO;

        void add(Force more, Vector3 about) {
            force = force.plus(more.force());
            moment = moment.plus(more.momentAbout(about));
        }
    }

    /** All that crosses the boundary of a body, or of a group of them. */
    record Account(Sum in, Sum out) {
        Account() {
            this(new Sum(), new Sum());
        }
    }

    private Auditor() {}

    /** The account of a group, with moments about the origin. Forces within the group cancel, and are left out. */
    static Account account(List<Force> forces, Predicate<Body> group) {
        Account account = new Account();
        for (Force force : forces) {
            boolean enters = group.test(force.to());
            if (enters != group.test(force.from())) {
                (enters ? account.in() : account.out()).add(force, Vector3.ZERO);
            }
        }
        return account;
    }

    /** The account of each body, in the order in which they first appear. */
    static Map<Body, Account> accounts(List<Force> forces, Vector3 about) {
        Map<Body, Account> accounts = new LinkedHashMap<>();
        for (Force force : forces) {
            accounts.computeIfAbsent(force.from(), body -> new Account()).out().add(force, about);
            accounts.computeIfAbsent(force.to(), body -> new Account()).in().add(force, about);
        }
        return accounts;
    }

    /**
     * Stops the calculation if any body does not balance. A group of bodies, such as a story, balances if they all do.
     *
     * @throws IllegalStateException if one does not, which is a fault in the product and not in the model
     */
    static void audit(List<Force> forces) {
        List<Force> located =
                forces.stream().filter(force -> force.force().norm() > 0).toList();
        Vector3 about = located.isEmpty()
                ? Vector3.ZERO
                : located.get(located.size() - 1).at();
        double largest = located.stream()
                        .mapToDouble(force -> force.force().norm())
                        .max()
                        .orElse(0)
                + 1;
        double largestMoment = largest
                + forces.stream()
                        .mapToDouble(force -> force.momentAbout(about).norm())
                        .max()
                        .orElse(0);
        accounts(forces, about).forEach((body, account) -> {
            double force = account.in().force.minus(account.out().force).norm();
            double moment = account.in().moment.minus(account.out().moment).norm();
            if (body.mustBalance() && !(force <= TOLERANCE * largest && moment <= TOLERANCE * largestMoment)) {
                throw new IllegalStateException(String.format(
                        Locale.ROOT,
                        "The forces on %s of level '%s' do not balance: %.3g N and %.3g N m are left",
                        body.name(),
                        body.level(),
                        force,
                        moment));
            }
        });
    }
}
